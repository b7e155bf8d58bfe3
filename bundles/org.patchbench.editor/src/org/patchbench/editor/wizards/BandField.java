package org.patchbench.editor.wizards;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Listener;
import org.patchbench.synthesis.need.NamedBand;
import org.patchbench.synthesis.need.Passband;
import org.patchbench.synthesis.need.Passbands;

/** The bands of a need: ranges and names, typed or chosen from a list that gives each name's frequencies. */
final class BandField {
    /** Satellite navigation and Iridium use the right hand. */
    private static final Pattern RIGHT_HANDED = Pattern.compile("(gps|gnss|iridium).*");

    private final Combo combo;
    private boolean ofSatellites;

    /** @param rightHanded runs when the field comes to name only bands of satellites */
    BandField(Composite parent, Runnable changed, Runnable rightHanded) {
        combo = new Combo(parent, SWT.DROP_DOWN);
        combo.setItems(Stream.concat(
                        NamedBand.all().stream().map(it -> it.id() + " (" + it.band() + ")"),
                        Stream.of("gps-l1 + gps-l5"))
                .toArray(String[]::new));
        combo.setText("2400 to 2483.5 MHz");
        Listener edited = event -> {
            boolean before = ofSatellites;
            ofSatellites = namesSatellites().orElse(before);
            if (ofSatellites && !before) {
                rightHanded.run();
            }
            changed.run();
        };
        combo.addListener(SWT.Modify, edited);
        combo.addListener(SWT.Selection, edited);
    }

    /** Empty while the text is unreadable, as it is halfway through a name. */
    private Optional<Boolean> namesSatellites() {
        try {
            return Optional.of(read().stream()
                    .allMatch(band -> nameOf(List.of(band))
                            .filter(RIGHT_HANDED.asMatchPredicate())
                            .isPresent()));
        } catch (IllegalArgumentException unfinished) {
            return Optional.empty();
        }
    }

    Control control() {
        return combo;
    }

    /** @throws IllegalArgumentException with a message for the user */
    List<Passband> read() {
        return Passbands.parse(combo.getText().replaceAll("\\(.*?\\)", ""));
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
