package org.patchbench.model.study;

import static org.patchbench.model.project.ProjectPackage.Literals.REQUIREMENT_SET__HEIGHT;
import static org.patchbench.model.project.ProjectPackage.Literals.REQUIREMENT_SET__LENGTH;
import static org.patchbench.model.project.ProjectPackage.Literals.REQUIREMENT_SET__WIDTH;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.patchbench.model.project.RequirementSet;
import org.patchbench.model.project.Subject;
import org.patchbench.model.variables.Values;
import org.patchbench.studies.BandRequirements;
import org.patchbench.studies.Criterion;
import org.patchbench.studies.Requirements;

/** Reads an antenna's requirements. */
public final class RequirementPlan {
    private final RequirementSet set;
    private final SettingsReader reader = new SettingsReader();

    private RequirementPlan(RequirementSet set) {
        this.set = set;
    }

    public static Checked<Requirements> of(Subject antenna) {
        return antenna.getRequirements() == null
                ? Checked.absent()
                : new RequirementPlan(antenna.getRequirements()).read();
    }

    private Checked<Requirements> read() {
        boolean ownBand = set.getStart() != null
                || set.getStop() != null
                || set.getBands().isEmpty();
        int count = set.getBands().size() + (ownBand ? 1 : 0);
        if (count > Requirements.MAX_BANDS) {
            reader.error(
                    set, null, "There are " + count + " bands; at most " + Requirements.MAX_BANDS + " are allowed.");
            return reader.plan(() -> new Requirements(List.of(), Map.of()));
        }
        BandReader shared = new BandReader(set, reader, Optional.empty());
        List<BandReader> bands = new ArrayList<>(ownBand ? List.of(shared) : List.of());
        set.getBands().forEach(band -> bands.add(new BandReader(band, reader, Optional.of(shared))));
        List<BandRequirements> read = bands.stream().map(BandReader::band).toList();
        Map<Criterion, Double> sizes = new EnumMap<>(Criterion.class);
        size(REQUIREMENT_SET__LENGTH).ifPresent(size -> sizes.put(Criterion.LENGTH, size));
        size(REQUIREMENT_SET__WIDTH).ifPresent(size -> sizes.put(Criterion.WIDTH, size));
        size(REQUIREMENT_SET__HEIGHT).ifPresent(size -> sizes.put(Criterion.HEIGHT, size));
        for (int i = 0; i < count; i++) {
            if (reader.isSound() && read.get(i).limits().isEmpty() && (sizes.isEmpty() || count > 1)) {
                reader.error(
                        bands.get(i).element(),
                        null,
                        "There is no limit to check: give at least one, such as a return loss.");
            }
        }
        return reader.plan(() -> new Requirements(read, sizes));
    }

    private Optional<Double> size(EStructuralFeature feature) {
        Optional<Double> size =
                reader.read(set, feature, text -> Values.require(set, feature).si());
        if (size.filter(value -> value <= 0).isPresent()) {
            reader.error(set, feature, "The limit is " + set.eGet(feature) + "; it must be above zero.");
        }
        return size;
    }
}
