package org.patchbench.model.library;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.patchbench.core.design.DesignChecks;
import org.patchbench.core.quantity.Unit;
import org.patchbench.model.mapping.Elements;
import org.patchbench.model.mapping.Projects;

class LaminateTest {
    @ParameterizedTest
    @CsvSource({"FR-4, 4.4", "fr4, 4.4", "Rogers RO4003, 3.55", "ro4350b, 3.66", "duroid 5880, 2.2", "TMM 4, 4.5"})
    void aNameGivesTheDesignPermittivityWhereThereIsOne(String name, double permittivity) {
        assertThat(Laminate.find(name).orElseThrow().permittivity()).isEqualTo(permittivity);
    }

    @Test
    void anAmbiguousNameIsNotGuessed() {
        assertThat(Laminate.find("RO4")).isEmpty();
        assertThat(Laminate.search("RO4")).hasSize(3);
    }

    @Test
    void eachIsSoundAndAProjectKeepsItsSource() {
        assertThat(Laminate.all()).hasSizeGreaterThan(20).allSatisfy(laminate -> {
            assertThat(Laminate.find(laminate.id())).contains(laminate);
            assertThat(Laminate.find(laminate.name())).contains(laminate);
            assertThat(DesignChecks.of(laminate.substrate(1e-3))).isEmpty();
            Elements elements = new Elements(Projects.of(), Unit.MILLIMETRE);
            assertThat(elements.substrate(laminate.substrate(1e-3)).getSource())
                    .isNotBlank()
                    .isEqualTo(laminate.source());
        });
    }
}
