package org.patchbench.charts.draw;

/** Maps a fraction from 0 to 1 to a colour. */
public enum ColourScale {
    /** Cold to hot, as field solvers show gain. */
    SPECTRUM(0x35309A, 0x2F6FE0, 0x1FB5D8, 0x3BCB86, 0xB4DC3A, 0xFBC531, 0xF57C20, 0xCE2420),
    /** Brightens steadily, so that it survives grey printing. */
    HEAT(0x1B1044, 0x55187A, 0x962A7B, 0xD4485A, 0xF57F32, 0xFBBE3C, 0xFCF4A8),
    /** For values of either sign, pale at zero. */
    SIGNED(0x1F4E9E, 0x5C9BD6, 0xBFDAEC, 0xF7F5F2, 0xF8C9AE, 0xE0775A, 0xAB1A2A);

    private static final int LEVELS = 256;

    private final int[] table = new int[LEVELS];

    ColourScale(int... stops) {
        for (int level = 0; level < LEVELS; level++) {
            double position = level * (stops.length - 1.0) / (LEVELS - 1);
            int below = Math.min((int) position, stops.length - 2);
            table[level] = Colour.of(stops[below])
                    .towards(Colour.of(stops[below + 1]), position - below)
                    .rgb();
        }
    }

    /** As 0xRRGGBB. Fractions beyond the scale take the colour of its end. */
    public int rgb(double fraction) {
        return table[Math.max(0, Math.min(LEVELS - 1, (int) (fraction * LEVELS)))];
    }
}
