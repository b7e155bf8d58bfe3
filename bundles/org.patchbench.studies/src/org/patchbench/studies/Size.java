package org.patchbench.studies;

import org.patchbench.core.design.Design;
import org.patchbench.core.geometry.Box;
import org.patchbench.core.geometry.Region;
import org.patchbench.core.layout.Layout;

/** Of the board, or of the copper if there is no board; the height is that of all layers. In metres. */
public record Size(double length, double width, double height) {
    public static Size of(Design design) {
        Layout layout = design.layout();
        Box box = layout.board().map(Region::bounds).orElseGet(layout::bounds);
        return new Size(box.length(), box.width(), layout.stack().thickness());
    }

    /** Zero if no size is required, which spares working out the layout. */
    public static Size of(Requirements requirements, Design design) {
        return requirements.sizes().isEmpty() ? new Size(0, 0, 0) : of(design);
    }

    double along(Criterion criterion) {
        return criterion == Criterion.LENGTH ? length : criterion == Criterion.WIDTH ? width : height;
    }

    Finding finding(Requirement requirement) {
        return Finding.ofSize(requirement, along(requirement.criterion()));
    }
}
