package org.patchbench.core.geometry;

/** The plating on a conductor's outer face and edges. Thickness and conductivity are typical figures. */
public enum Finish {
    BARE(0, 1),
    /** Electroless nickel, taken as non-magnetic; its gold flash is too thin to count. */
    ENIG(4e-6, 1.4e6),
    SILVER(0.3e-6, 6.3e7),
    TIN(1e-6, 8.7e6),
    /** Hot-air levelled solder. */
    HASL(10e-6, 7e6);

    private final double thickness;
    private final double conductivity;

    Finish(double thickness, double conductivity) {
        this.thickness = thickness;
        this.conductivity = conductivity;
    }

    /** In metres. */
    public double thickness() {
        return thickness;
    }

    /** In S/m. */
    public double conductivity() {
        return conductivity;
    }
}
