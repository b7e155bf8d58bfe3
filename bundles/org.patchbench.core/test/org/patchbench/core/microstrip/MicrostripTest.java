package org.patchbench.core.microstrip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.patchbench.core.geometry.Dielectric;
import org.patchbench.core.geometry.Metal;
import org.patchbench.core.math.Physics;

class MicrostripTest {
    private static Layers layers(double permittivity, double lossTangent, double height, Metal metal) {
        return new Layers(List.of(new Dielectric(permittivity, lossTangent, height)), List.of(), metal);
    }

    /** Against Wheeler's formula of 1977, which is derived otherwise and is good to 1 %. */
    @Test
    void theStaticImpedanceIsWheelers() {
        Random random = new Random(2);
        for (int i = 0; i < 200; i++) {
            double permittivity = random.nextDouble(1, 12);
            double aspect = Math.exp(random.nextDouble(-2, 3));
            double term = (14 + 8 / permittivity) / 11 * 4 / aspect;
            double wheeler = 42.4
                    / Math.sqrt(permittivity + 1)
                    * Math.log(1
                            + 4
                                    / aspect
                                    * (term + Math.sqrt(term * term + Math.PI * Math.PI * (1 + 1 / permittivity) / 2)));

            assertThat(new Microstrip(layers(permittivity, 0, 1e-3, Metal.PERFECT), aspect * 1e-3)
                            .at(1e6)
                            .impedance())
                    .isCloseTo(wheeler, withinPercentage(1.5));
        }
    }

    @Test
    void aVeryWideLineLosesWhatParallelPlatesDo() {
        double frequency = 1e9;
        Microstrip.Wave wave = new Microstrip(layers(4, 0.01, 0.1e-3, Metal.COPPER), 0.2).at(frequency);
        double surface = Math.sqrt(Math.PI * frequency * Physics.MU0 / 5.8e7);

        assertThat(wave.dielectricLoss()).isCloseTo(Physics.wavenumber(frequency) * 0.01, withinPercentage(1));
        assertThat(wave.conductorLoss()).isCloseTo(surface / (Physics.ETA0 / 2 * 0.1e-3), withinPercentage(2));
    }

    @Test
    void dispersionAndACoverSlowTheWaveButNotPastTheSubstrates() {
        Layers bare = layers(9.8, 0, 0.635e-3, Metal.PERFECT);
        Layers covered = new Layers(bare.under(), List.of(new Dielectric(9.8, 0, 0.1)), Metal.PERFECT);

        assertThat(List.of(index(bare, 1e9), index(bare, 20e9), index(bare, 60e9), Math.sqrt(9.8)))
                .isSorted()
                .doesNotHaveDuplicates();
        assertThat(index(covered, 1e9)).isCloseTo(Math.sqrt(9.8), withinPercentage(1.5));
    }

    @Test
    void theWidthForAnImpedanceHasIt() {
        Layers layers = layers(4.3, 0.02, 1.6e-3, Metal.COPPER);
        double width = Microstrip.widthFor(layers, 50, 2.45e9).orElseThrow();

        assertThat(width).isBetween(3.0e-3, 3.2e-3);
        assertThat(new Microstrip(layers, width).at(2.45e9).impedance()).isCloseTo(50, within(1e-3));
        assertThat(Microstrip.widthFor(layers, 500, 2.45e9)).isEmpty();
    }

    private static double index(Layers layers, double frequency) {
        return new Microstrip(layers, 0.6e-3).at(frequency).phase() / Physics.wavenumber(frequency);
    }
}
