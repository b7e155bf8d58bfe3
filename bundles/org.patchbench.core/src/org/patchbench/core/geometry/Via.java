package org.patchbench.core.geometry;

/** A round conductor from the ground to the top copper. Lengths in metres. */
public record Via(Point centre, double diameter) {
    public Via translate(Point offset) {
        return new Via(centre.plus(offset), diameter);
    }
}
