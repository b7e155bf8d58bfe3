package org.patchbench.charts.study;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.patchbench.core.math.Statistics;
import org.patchbench.core.quantity.Unit;
import org.patchbench.studies.Finding;
import org.patchbench.studies.lot.JudgedBoard;
import org.patchbench.studies.lot.JudgedLot;
import org.patchbench.studies.lot.LotOutcome;
import org.patchbench.studies.lot.Outlier;
import org.patchbench.studies.lot.Trait;
import org.patchbench.studies.tolerance.Proportion;

/** A lot of measured boards in words and figures. */
public final class LotReport {
    /** The names of its plots, as far as it has the figures for them. */
    public static final List<String> PLOTS = List.of("s11", "centre", "permittivity", "height");

    private static final int NAMED = 5;

    private final JudgedLot lot;
    private final Scales scales;

    private LotReport(JudgedLot lot, Unit unit) {
        this.lot = lot;
        scales = new Scales(unit);
    }

    public static StudyReport of(LotOutcome outcome, Unit unit) {
        JudgedLot lot = outcome.judged();
        LotReport report = new LotReport(lot, unit);
        List<TextTable> tables = new ArrayList<>(List.of(report.boards()));
        if (lot.boards().size() > 1 && !lot.spreads().isEmpty()) {
            tables.add(report.spreads());
        }
        outcome.correction()
                .map(correction -> FitReport.changes(lot.lot().built(), correction.design(), unit))
                .filter(table -> !table.lines().isEmpty())
                .ifPresent(tables::add);
        return new StudyReport(report.summary(), verdict(lot), tables, report.pictures(), warnings(outcome, unit));
    }

    /** It passes only if every board does. */
    public static Verdict verdict(JudgedLot lot) {
        if (lot.boards().stream().anyMatch(JudgedBoard::fails)) {
            return Verdict.FAIL;
        }
        return lot.boards().stream().allMatch(JudgedBoard::passes)
                ? Verdict.PASS
                : lot.requirements().isEmpty() ? Verdict.NONE : Verdict.UNJUDGED;
    }

    /** A sentence or two on how many boards pass, and on what that leaves out. */
    public static String count(JudgedLot lot) {
        int size = lot.boards().size();
        if (lot.requirements().isEmpty()) {
            return (size == 1 ? "One board" : size + " boards") + ", with no requirements to judge by.";
        }
        int passed = lot.passing().map(Proportion::passed).orElse(0);
        int judged = lot.passing().map(Proportion::total).orElse(0);
        String verdict = judged == 0
                ? size == 1 ? "The board cannot be judged." : "None of the " + size + " boards can be judged."
                : size == 1
                        ? "The board " + (passed == 1 ? "passes." : "fails.")
                        : passed + " of " + size + " boards " + (passed == 1 ? "passes" : "pass")
                                + (judged < size ? ", and " + (size - judged) + " cannot be judged." : ".");
        return verdict
                + (lot.unmeasured().isEmpty()
                        ? ""
                        : lot.unmeasured().stream()
                                .map(it -> RequirementReport.inSentence(it.criterion(), it.port()))
                                .collect(Collectors.joining(", ", " Required but not measured: ", ".")));
    }

    /** Every board, in SI, after a row of headings. */
    public static List<List<Object>> numbers(JudgedLot lot) {
        List<Trait> traits = lot.traits();
        List<List<Object>> rows = new ArrayList<>();
        rows.add(Stream.of(
                        Stream.of("board", "passes", "margin_db", "outlier"),
                        traits.stream()
                                .map(it -> it.kind().id()
                                        + (lot.mean()
                                                                .filter(fit -> fit.layers()
                                                                                .size()
                                                                        > 1)
                                                                .isPresent()
                                                        && !it.layer().isEmpty()
                                                ? " " + it.layer()
                                                : "")))
                .<Object>flatMap(some -> some)
                .toList());
        for (int i = 0; i < lot.boards().size(); i++) {
            JudgedBoard board = lot.boards().get(i);
            rows.add(Stream.<Object>concat(
                            Stream.of(
                                    board.name(),
                                    board.passes() || board.fails() ? String.valueOf(board.passes()) : "",
                                    board.deciding().map(Finding::margin).orElse(Double.NaN),
                                    lot.outlier(i).isPresent()),
                            traits.stream().map(it -> board.figures().getOrDefault(it, Double.NaN)))
                    .toList());
        }
        return rows;
    }

    /** A sentence on what sets a board apart. */
    public static String reason(JudgedLot lot, Outlier outlier, Unit unit) {
        JudgedBoard board = lot.boards().get(outlier.board());
        return outlier.traits().isEmpty()
                ? outlier.fault()
                : outlier.traits().stream()
                        .map(trait -> {
                            TraitScale scale = new TraitScale(trait, lot, new Scales(unit));
                            return scale.words() + " is "
                                    + scale.text(board.figures().getOrDefault(trait, Double.NaN))
                                    + Optional.ofNullable(lot.spreads().get(trait))
                                            .map(it -> " against a mean of " + scale.text(it.mean()))
                                            .orElse("");
                        })
                        .collect(Collectors.joining(", and its ", "Its ", "."));
    }

    private String summary() {
        List<String> sentences = new ArrayList<>(List.of(count(lot)));
        List<String> strays = lot.outliers().stream()
                .map(it -> lot.boards().get(it.board()).name())
                .toList();
        if (!strays.isEmpty()) {
            sentences.add((strays.size() == 1 ? "Outlier: " : "Outliers: ") + names(strays) + ".");
        } else if (lot.boards().size() >= JudgedLot.FEWEST) {
            sentences.add("There is no outlier.");
        }
        List<String> means = lot.spreads().entrySet().stream()
                .filter(it -> it.getValue().count() > 1 && isLeading(it.getKey()))
                .map(it -> {
                    TraitScale scale = new TraitScale(it.getKey(), lot, scales);
                    return scale.words() + " is " + scale.text(it.getValue().mean()) + " (σ "
                            + scale.amount(it.getValue().deviation()) + ")";
                })
                .toList();
        if (!means.isEmpty()) {
            sentences.add((strays.isEmpty() ? "The mean " : "Of the others, the mean ")
                    + String.join(", and the mean ", means) + ".");
        }
        return String.join(" ", sentences);
    }

    private static boolean isLeading(Trait trait) {
        return EnumSet.of(Trait.Kind.CENTRE, Trait.Kind.PERMITTIVITY, Trait.Kind.HEIGHT)
                .contains(trait.kind());
    }

    private TextTable boards() {
        List<TraitScale> columns =
                lot.traits().stream().map(it -> new TraitScale(it, lot, scales)).toList();
        boolean judged = lot.boards().stream().anyMatch(it -> it.assessment().isPresent());
        List<TextTable.Line> lines = IntStream.range(0, lot.boards().size())
                .mapToObj(i -> {
                    JudgedBoard board = lot.boards().get(i);
                    Verdict verdict = Verdict.of(board.assessment());
                    Stream<String> result = Stream.of(
                            verdict.word(), board.deciding().map(scales::margin).orElse(""));
                    return new TextTable.Line(
                            Stream.of(
                                            Stream.of(board.name()
                                                    + (lot.outlier(i).isPresent() ? " (outlier)" : "")),
                                            result.filter(cell -> judged),
                                            columns.stream()
                                                    .map(it -> Optional.ofNullable(board.figures()
                                                                    .get(it.trait()))
                                                            .map(it::text)
                                                            .orElse("")))
                                    .flatMap(some -> some)
                                    .toList(),
                            verdict);
                })
                .toList();
        return new TextTable(
                "Boards",
                Stream.concat(
                                judged ? Stream.of("Board", "Result", "Margin") : Stream.of("Board"),
                                columns.stream().map(TraitScale::heading))
                        .toList(),
                lines);
    }

    private TextTable spreads() {
        return new TextTable(
                "Spread",
                List.of("Figure", "Mean", "σ", "Least", "Greatest", "Boards"),
                lot.spreads().entrySet().stream()
                        .map(it -> {
                            TraitScale scale = new TraitScale(it.getKey(), lot, scales);
                            Statistics spread = it.getValue();
                            return new TextTable.Line(
                                    scale.label(),
                                    scale.text(spread.mean()),
                                    spread.count() > 1 ? scale.amount(spread.deviation()) : "",
                                    scale.text(spread.least()),
                                    scale.text(spread.most()),
                                    String.valueOf(spread.count()));
                        })
                        .toList());
    }

    private List<StudyReport.Picture> pictures() {
        LotPlots plots = new LotPlots(lot, scales);
        List<StudyReport.Picture> pictures =
                new ArrayList<>(List.of(new StudyReport.Picture("s11", "S11", plots.reflections())));
        lot.spreads().forEach((trait, spread) -> {
            if (isLeading(trait) && spread.count() > 1) {
                pictures.add(new StudyReport.Picture(
                        trait.kind().name().toLowerCase(Locale.ROOT),
                        new TraitScale(trait, lot, scales).heading(),
                        plots.byBoard(trait, spread)));
            }
        });
        return pictures;
    }

    /** The gravest first. What several boards have in common is said once. */
    private static List<String> warnings(LotOutcome outcome, Unit unit) {
        JudgedLot lot = outcome.judged();
        List<String> warnings = new ArrayList<>();
        if (!lot.obstacle().isEmpty()) {
            warnings.add("The lot is not fitted. " + lot.obstacle());
        }
        lot.outliers()
                .forEach(it ->
                        warnings.add(lot.boards().get(it.board()).name() + " is an outlier. " + reason(lot, it, unit)));
        Map<String, List<String>> remarks = new LinkedHashMap<>();
        lot.boards()
                .forEach(board -> board.remarks()
                        .forEach(text -> remarks.computeIfAbsent(
                                        text.replaceAll("[\\d.]+", ""), key -> new ArrayList<>(List.of(text)))
                                .add(board.name())));
        remarks.values()
                .forEach(said -> warnings.add(said.get(1) + ": " + said.getFirst()
                        + (said.size() > 2 ? " Likewise " + names(said.subList(2, said.size())) + "." : "")));
        if (!outcome.obstacle().isEmpty()) {
            warnings.add(outcome.obstacle());
        }
        lot.mean().ifPresent(fit -> {
            int count = lot.spreads()
                    .getOrDefault(Trait.of(fit.first()), Statistics.of(0))
                    .count();
            warnings.add((count > 1
                            ? "The solver's error is the same for all boards, and stays in the mean"
                            : "The fit")
                    + FitReport.found(fit, unit)
                    + (count > 1
                            ? " From " + count
                                    + " boards, each σ is uncertain by "
                                    + Math.round(100 / Math.sqrt(2.0 * (count - 1)))
                                    + " %, and it includes the scatter of etching, thickness and measuring."
                            : ""));
            warnings.addAll(fit.remarks());
        });
        outcome.correction().ifPresent(it -> warnings.addAll(it.notes()));
        return warnings;
    }

    private static String names(List<String> all) {
        return String.join(", ", all.subList(0, Math.min(NAMED, all.size())))
                + (all.size() > NAMED ? " and " + (all.size() - NAMED) + " more" : "");
    }
}
