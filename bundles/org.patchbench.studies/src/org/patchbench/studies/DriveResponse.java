package org.patchbench.studies;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;

/**
 * What is known of an antenna in one band, fed in one way.
 *
 * @param port from 0, if findings are to name it as the one that is fed
 */
public record DriveResponse(OptionalInt port, SweepReadings sweep, PatternFigures patterns) {
    /** One for each frequency at which a requirement of the band is read. */
    List<Finding> everywhere(BandRequirements band, Requirement requirement) {
        Criterion criterion = requirement.criterion();
        double[] frequencies =
                criterion.needsPattern() ? patterns.grid().toArray() : sweep.frequencies(band.start(), band.stop());
        List<Finding> findings = new ArrayList<>(frequencies.length);
        for (double hertz : frequencies) {
            double value = criterion.needsPattern()
                    ? patterns.value(criterion, hertz)
                    : sweep.at(hertz).value(criterion, band.sense());
            findings.add(Finding.at(requirement, value, hertz, port));
        }
        return findings;
    }
}
