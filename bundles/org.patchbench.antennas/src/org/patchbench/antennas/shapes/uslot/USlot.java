package org.patchbench.antennas.shapes.uslot;

import java.util.List;
import org.patchbench.antennas.declared.Ruler;
import org.patchbench.antennas.patch.PatchDesign;
import org.patchbench.antennas.patch.Shape;
import org.patchbench.antennas.patch.Start;
import org.patchbench.antennas.sketch.SketchPen;
import org.patchbench.core.design.Findings;
import org.patchbench.core.geometry.Box;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.geometry.Region;
import org.patchbench.core.quantity.Declared;
import org.patchbench.core.quantity.Range;

/**
 * A rectangle with a U-shaped slot that opens towards +x.
 *
 * @param slotX x of the outer edge of the slot's base
 * @param slotLength from there to the tips of the arms
 * @param slotSpan across the outer edges of the arms
 * @param slotWidth of the cut itself
 */
public record USlot(
        @Declared(value = "Patch length", symbol = "L", range = Range.SIZE)
        double length,

        @Declared(value = "Patch width", symbol = "W", range = Range.SIZE)
        double width,

        @Declared(value = "Slot x", noun = "slot's x", symbol = "xs", range = Range.COORDINATE)
        double slotX,

        @Declared(value = "Slot length", symbol = "Ls", range = Range.SIZE)
        double slotLength,

        @Declared(value = "Slot span", symbol = "Ws", range = Range.SIZE)
        double slotSpan,

        @Declared(value = "Slot width", symbol = "ws", range = Range.SIZE)
        double slotWidth)
        implements Shape {
    public static USlot guess(Start start) {
        double length = start.length();
        double width = start.width();
        return new USlot(length, width, -0.35 * length, 0.75 * length, width / 3, Math.min(length, width) / 15);
    }

    @Override
    public String description() {
        return "a patch with a U-slot";
    }

    @Override
    public void check(Findings findings) {
        double edge = length / 2;
        String inside = "to stay inside the patch";
        if (findings.passes(() -> {
            findings.above("shape.slotX", "slot's x", slotX, -edge, inside);
            findings.below("shape.slotX", "slot's x", slotX, edge, inside);
        })) {
            findings.below("shape.slotLength", "slot length", slotLength, edge - slotX, inside);
        }
        findings.below("shape.slotSpan", "slot span", slotSpan, width, inside);
        double widest = Math.min(slotSpan / 2, slotLength);
        findings.below("shape.slotWidth", "slot width", slotWidth, widest, "to leave copper inside the U");
    }

    @Override
    public Region outline() {
        double tips = slotX + slotLength;
        double half = slotSpan / 2;
        Region tongue = Region.of(new Box(slotX + slotWidth, slotWidth - half, tips, half - slotWidth));
        Region slot = Region.of(new Box(slotX, -half, tips, half)).minus(tongue);
        return Region.of(bounds()).minus(slot);
    }

    @Override
    public Box bounds() {
        return Box.centred(length, width);
    }

    @Override
    public Shape etched(double depth) {
        double both = 2 * depth;
        return new USlot(
                length - both, width - both, slotX - depth, slotLength + both, slotSpan + both, slotWidth + both);
    }

    @Override
    public void dimension(Ruler ruler) {
        double half = slotSpan / 2;
        double tips = slotX + slotLength;
        ruler.sides(length, width);
        ruler.between("slotX", true, Point.ORIGIN, new Point(slotX, -half), 1);
        ruler.alongX("slotLength", slotX, tips, half, 1);
        ruler.alongY("slotSpan", -half, half, tips, 2);
        ruler.alongY("slotWidth", half, half - slotWidth, tips, -1);
    }

    @Override
    public void sketch(SketchPen pen) {
        pen.rectangle(PatchDesign.PATCH, false, "length", "width");
        pen.rectangle(PatchDesign.PATCH, true, "slotX + slotWidth / 2", "0 mm", "slotWidth", "slotSpan");
        for (String y : List.of("(slotSpan - slotWidth) / 2", "(slotWidth - slotSpan) / 2")) {
            pen.rectangle(PatchDesign.PATCH, true, "slotX + slotLength / 2", y, "slotLength", "slotWidth");
        }
    }

    @Override
    public String edge(SketchPen pen) {
        return pen.text("-length / 2");
    }

    /** A probe stands inside the U, and an inset would run into its base. */
    @Override
    public Tap tap() {
        return new Tap(0, 0);
    }
}
