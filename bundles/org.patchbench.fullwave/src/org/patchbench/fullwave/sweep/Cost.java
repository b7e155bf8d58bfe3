package org.patchbench.fullwave.sweep;

import org.patchbench.core.math.Rounding;

/**
 * What a solve is expected to take on this machine.
 *
 * @param seconds good to a factor of about two
 * @param bytes the most in use
 */
public record Cost(double seconds, long bytes) {
    private static final int MINUTE = 60;

    @Override
    public String toString() {
        String time = seconds < 2 * MINUTE
                ? Math.round(Rounding.toDigits(Math.max(1, seconds), 1)) + " s"
                : Math.round(seconds / MINUTE) + " min";
        return "about " + time + ", " + Math.ceilDiv(bytes, 1 << 20) + " MB";
    }
}
