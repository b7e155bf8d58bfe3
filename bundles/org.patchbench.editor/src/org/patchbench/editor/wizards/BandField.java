package org.patchbench.editor.wizards;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.patchbench.editor.support.FieldText;
import org.patchbench.synthesis.need.NamedBand;
import org.patchbench.synthesis.need.Passband;

/** The bands of a need: ranges and names, typed or chosen from a list that gives each name's frequencies. */
final class BandField {
    /** Satellite navigation and Iridium use the right hand. */
    private static final Pattern RIGHT_HANDED = Pattern.compile("(gps|gnss|iridium).*");

    private final Combo combo;

    /** @param rightHanded runs when a band of satellites is chosen */
    BandField(Composite parent, Runnable changed, Runnable rightHanded) {
        combo = new Combo(parent, SWT.DROP_DOWN);
        combo.setItems(Stream.concat(
                        NamedBand.all().stream().map(it -> it.id() + " (" + it.band() + ")"),
                        Stream.of("gps-l1; gps-l5"))
                .toArray(String[]::new));
        combo.setText("2400 to 2483.5 MHz");
        combo.addListener(SWT.Modify, event -> changed.run());
        combo.addListener(SWT.Selection, event -> {
            if (RIGHT_HANDED.matcher(combo.getText()).matches()) {
                rightHanded.run();
            }
        });
    }

    Control control() {
        return combo;
    }

    /** @throws IllegalArgumentException with a message for the user */
    List<Passband> read() {
        return FieldText.items(combo.getText().replaceAll("\\(.*?\\)", ""))
                .map(NamedBand::parse)
                .toList();
    }

    /** For an antenna, such as "gps-l5 + gps-l1"; empty unless each of its bands has a name. */
    static Optional<String> nameOf(List<Passband> bands) {
        List<String> names = NamedBand.all().stream()
                .filter(it -> bands.contains(it.band()))
                .map(NamedBand::id)
                .toList();
        return Optional.of(String.join(" + ", names)).filter(any -> names.size() == bands.size());
    }
}
