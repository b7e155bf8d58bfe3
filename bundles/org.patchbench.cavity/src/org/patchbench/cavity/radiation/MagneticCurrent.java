package org.patchbench.cavity.radiation;

import java.util.List;
import org.patchbench.core.geometry.Point;

/** A voltage across a narrow opening in a conductor: the rim of a patch, or a slot in the ground. */
public interface MagneticCurrent extends Spectrum {
    /** A short piece of the opening, with its voltage times its length, pointing the way the field does. */
    record Element(Point at, Phasors moment) {}

    /** Fine enough to integrate smooth functions with. */
    List<Element> elements();

    /** From the origin to the furthest element along x and along y. */
    Point reach();
}
