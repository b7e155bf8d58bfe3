package org.patchbench.studies;

import java.util.List;
import org.patchbench.core.design.Design;
import org.patchbench.core.design.Problem;
import org.patchbench.core.design.Setup;
import org.patchbench.core.layout.Layout;

/** A design that tells nothing but its layout. */
public record LayoutDesign(Setup setup, Layout layout) implements Design {
    public LayoutDesign(Layout layout) {
        this(Setup.of("layout"), layout);
    }

    @Override
    public Design with(Setup value) {
        return new LayoutDesign(value, layout);
    }

    @Override
    public List<Problem> check() {
        return List.of();
    }

    @Override
    public Design etched(double depth) {
        throw new UnsupportedOperationException();
    }
}
