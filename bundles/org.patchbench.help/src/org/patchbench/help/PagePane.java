package org.patchbench.help;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** Shows one page of the manual, scrolled to a section. */
final class PagePane {
    /** Longer lines are hard to read. In points. */
    private static final int WIDEST = 960;

    private final Manual manual;
    private final Consumer<ManualSection> navigator;
    private final ScrolledComposite scroller;
    private final Map<ManualSection, Control> sections = new HashMap<>();

    /** @param navigator is told where a clicked link leads */
    PagePane(Composite parent, Manual manual, Consumer<ManualSection> navigator) {
        this.manual = manual;
        this.navigator = navigator;
        scroller = PageStyle.tint(new ScrolledComposite(parent, SWT.V_SCROLL));
        scroller.setAlwaysShowScrollBars(true);
        scroller.getVerticalBar().setIncrement(24);
        scroller.addListener(SWT.Resize, event -> reflow());
    }

    void show(ManualSection section) {
        List<ManualSection> page = manual.page(section.file());
        if (!sections.containsKey(section)) {
            build(page);
        }
        scroller.setOrigin(
                0,
                section.equals(page.getFirst())
                        ? 0
                        : Objects.requireNonNull(sections.get(section)).getLocation().y - 8);
    }

    private void build(List<ManualSection> page) {
        Arrays.stream(scroller.getChildren()).forEach(Control::dispose);
        sections.clear();
        Composite sheet = PageStyle.tint(new Composite(scroller, SWT.NONE));
        GridLayoutFactory.fillDefaults().margins(24, 16).spacing(0, 22).applyTo(sheet);
        ManualSection first = page.getFirst();
        Blocks blocks = new Blocks(first.file(), new Prose(link -> action(first, link)));
        page.forEach(section -> sections.put(section, blocks.column(sheet, section.blocks())));
        scrollByKeys(sheet);
        scroller.setContent(sheet);
        reflow();
    }

    private Optional<Runnable> action(ManualSection from, String link) {
        return Manual.isWeb(link)
                ? Optional.of(() -> Program.launch(link))
                : manual.follow(from.file(), link).map(target -> () -> navigator.accept(target));
    }

    private void scrollByKeys(Control control) {
        control.addListener(SWT.KeyDown, event -> {
            int line = scroller.getVerticalBar().getIncrement();
            int screen = scroller.getClientArea().height - line;
            int step = switch (event.keyCode) {
                case SWT.ARROW_DOWN -> line;
                case SWT.ARROW_UP -> -line;
                case SWT.PAGE_DOWN -> screen;
                case SWT.PAGE_UP -> -screen;
                default -> 0;
            };
            scroller.setOrigin(0, scroller.getOrigin().y + step);
        });
        if (control instanceof Composite parent) {
            Arrays.stream(parent.getChildren()).forEach(this::scrollByKeys);
        }
    }

    private void reflow() {
        Control sheet = scroller.getContent();
        if (sheet != null) {
            Rectangle room = scroller.getClientArea();
            sheet.setSize(sheet.computeSize(Math.min(WIDEST, room.width), SWT.DEFAULT));
            scroller.getVerticalBar().setPageIncrement(room.height);
        }
    }
}
