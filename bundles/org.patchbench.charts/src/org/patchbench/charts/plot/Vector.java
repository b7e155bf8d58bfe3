package org.patchbench.charts.plot;

/** A place in a solid picture, whose contents are about one unit in size; z is up. */
public record Vector(double x, double y, double z) {
    /** Angles in radians: θ from +z, φ from +x towards +y. */
    public static Vector spherical(double radius, double theta, double phi) {
        double across = radius * Math.sin(theta);
        return new Vector(across * Math.cos(phi), across * Math.sin(phi), radius * Math.cos(theta));
    }

    public Vector minus(Vector other) {
        return new Vector(x - other.x, y - other.y, z - other.z);
    }

    public double dot(Vector other) {
        return x * other.x + y * other.y + z * other.z;
    }

    public Vector cross(Vector other) {
        return new Vector(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
    }

    public Vector towards(Vector other, double fraction) {
        return new Vector(x + (other.x - x) * fraction, y + (other.y - y) * fraction, z + (other.z - z) * fraction);
    }
}
