package org.patchbench.core.solver;

import org.patchbench.core.geometry.Point;

/** A radiation pattern, scaled so that a vector's power is the directivity in its direction. Immutable. */
public interface FarField {
    /** Radians: θ from +z, 0 to π; φ from +x towards +y. The phase centre is the origin. */
    FieldVector at(double theta, double phi);

    /** False over an infinite ground without slots, where nothing radiates below the horizon. */
    boolean radiatesBackwards();

    /** Along the cut through the z axis at azimuth φ, with θ from −π to π. The unit vectors are those of that φ. */
    default FieldVector inCut(double theta, double phi) {
        return theta < 0 ? at(-theta, phi + Math.PI).times(-1) : at(theta, phi);
    }

    /** In the upper half-space, by the direction cosines u and v. */
    default FieldVector towards(Point direction) {
        return at(Math.asin(Math.min(1, direction.length())), Math.atan2(direction.y(), direction.x()));
    }
}
