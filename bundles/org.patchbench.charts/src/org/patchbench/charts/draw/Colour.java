package org.patchbench.charts.draw;

/** An sRGB colour as 0xRRGGBB, with an opacity from 0 to 255. */
public record Colour(int rgb, int alpha) {
    public static Colour of(int rgb) {
        return new Colour(rgb, 255);
    }

    public int red() {
        return rgb >> 16 & 255;
    }

    public int green() {
        return rgb >> 8 & 255;
    }

    public int blue() {
        return rgb & 255;
    }

    public Colour withOpacity(double opacity) {
        return new Colour(rgb, (int) Math.round(255 * opacity));
    }

    /** The colour at a fraction of the way to another. */
    public Colour towards(Colour other, double fraction) {
        int red = (int) Math.round(red() + (other.red() - red()) * fraction);
        int green = (int) Math.round(green() + (other.green() - green()) * fraction);
        int blue = (int) Math.round(blue() + (other.blue() - blue()) * fraction);
        return new Colour(red << 16 | green << 8 | blue, alpha);
    }

    public boolean isDark() {
        return 0.299 * red() + 0.587 * green() + 0.114 * blue() < 128;
    }
}
