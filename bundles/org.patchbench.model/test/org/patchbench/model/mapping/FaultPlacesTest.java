package org.patchbench.model.mapping;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.patchbench.antennas.array.ArrayAttempt;
import org.patchbench.antennas.array.ArrayDesign;
import org.patchbench.core.geometry.Box;
import org.patchbench.core.geometry.Region;
import org.patchbench.core.layout.Layout;
import org.patchbench.model.Samples;
import org.patchbench.model.project.Subject;

/** An error about copper that does not fit tells where, and what does fit can be drawn. */
class FaultPlacesTest {
    private static Subject array(String example, String spacing, String changed) throws IOException {
        String text = Files.readString(Path.of("examples", example + ".patchbench"));
        assertThat(text).contains(spacing);
        return Samples.read(text.replace(spacing, changed)).getArrays().getFirst();
    }

    private static Box place(Subject subject) {
        return ModelChecks.of(subject).stream()
                .filter(ModelProblem::isError)
                .findFirst()
                .orElseThrow()
                .where()
                .orElseThrow();
    }

    @Test
    void aConflictIsMarkedAndTheSpacingThatItNamesFits() throws IOException {
        Subject array = array("array-5g8-corporate", "spacingX=\"35.3 mm\"", "spacingX=\"13 mm\"");
        Layout attempt = ArrayAttempt.of((ArrayDesign) Designs.of(array));
        assertThat(attempt.stack()
                        .copper("patch")
                        .region()
                        .distance(Region.of(place(array).grown(1e-6))))
                .isZero();
        Matcher named = Pattern.compile("It fits at spacings of (.*) along x and 33.6 mm along y")
                .matcher(ModelChecks.of(array).getFirst().message());
        assertThat(named.find()).isTrue();
        assertThat(ModelChecks.of(array("array-5g8-corporate", "35.3 mm", named.group(1))))
                .noneMatch(ModelProblem::isError);
    }

    @Test
    void everySpacingThatIsTooSmallHasAPlaceOnCopperThatCanBeDrawn() throws IOException {
        List<Subject> arrays = new ArrayList<>(List.of(array("array-24g-series", "6.736 mm", "3 mm")));
        for (int spacing : List.of(2, 12)) {
            arrays.add(array("array-5g8-corporate", "35.3 mm", spacing + " mm"));
            arrays.add(array("array-5g8-corporate", "33.6 mm", spacing + " mm"));
        }
        for (Subject array : arrays) {
            assertThat(ArrayAttempt.of((ArrayDesign) Designs.of(array)).bounds().isWithin(0, place(array)))
                    .isTrue();
        }
    }
}
