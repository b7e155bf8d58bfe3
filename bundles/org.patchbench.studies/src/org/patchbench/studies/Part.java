package org.patchbench.studies;

/**
 * One of several processes that share a study. They take its pieces in turn, so that each gets some of the slow ones.
 *
 * @param number from 1
 */
public record Part(int number, int of) {
    public static final Part WHOLE = new Part(1, 1);

    public Part {
        if (number < 1 || number > of) {
            throw new IllegalArgumentException("There is no part " + number + " of " + of + "; they count from 1.");
        }
    }

    /** How many points or boards fell to a part, of how many. */
    public record Share(int done, int all) {}

    boolean has(int piece) {
        return piece % of == number - 1;
    }
}
