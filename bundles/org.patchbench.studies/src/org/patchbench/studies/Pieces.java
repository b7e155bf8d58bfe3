package org.patchbench.studies;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.patchbench.core.solver.Progress;
import org.patchbench.core.store.Codec;
import org.patchbench.core.store.ResultStore;

/**
 * The points or boards of a study, stored a piece at a time. No item depends on which others are worked out, so any
 * process may do any piece.
 *
 * @param name of the items, in the plural
 * @param inputs what an item depends on, besides the ledger's own inputs
 * @param lasting whether an item would come out the same another time; one that would not is only ever recalled
 */
public record Pieces<T>(
        Ledger ledger,
        Bench bench,
        String name,
        Codec<T> codec,
        int count,
        IntFunction<Object> inputs,
        Predicate<T> lasting) {
    /** Items that take milliseconds or less share this many files. One that is a true solve has its own. */
    private static final int MOST_QUICK = 256;

    /**
     * The items of one part, in order.
     *
     * @param prepared gives the work for an item; it is not asked if all are stored
     */
    public List<T> of(Part part, String stage, Progress progress, Supplier<IntFunction<T>> prepared) {
        int[] own = IntStream.range(0, Math.ceilDiv(count, size()))
                .filter(part::has)
                .toArray();
        List<Optional<List<T>>> pieces = new ArrayList<>(
                ledger.store().isOn() || ledger.store().isRecalling()
                        ? bench.map(own.length, stage, progress.muted(), i -> find(own[i]))
                        : Collections.nCopies(own.length, Optional.empty()));
        int[] missing = IntStream.range(0, own.length)
                .filter(i -> pieces.get(i).isEmpty())
                .toArray();
        if (missing.length > 0) {
            int stored = items(pieces).size();
            if (stored > 0) {
                long left = IntStream.of(missing).flatMap(i -> indices(own[i])).count();
                ledger.notes()
                        .accept(stored + " of " + (stored + left) + " " + name + " are stored already; "
                                + (left == 1 ? "the last one is" : "the other " + left + " are") + " solved now.");
            }
            IntFunction<T> work = prepared.get();
            List<List<T>> solved = bench.map(missing.length, stage, progress, i -> solve(own[missing[i]], work));
            for (int i = 0; i < missing.length; i++) {
                pieces.set(missing[i], Optional.of(solved.get(i)));
            }
        }
        return items(pieces);
    }

    private List<T> items(List<Optional<List<T>>> pieces) {
        return pieces.stream().flatMap(Optional::stream).flatMap(List::stream).toList();
    }

    private Optional<List<T>> find(int piece) {
        Optional<List<T>> found = entry(piece)
                .find(codec.list())
                .filter(items -> items.size() == indices(piece).count())
                .filter(items -> ledger.store().isRecalling() || items.stream().allMatch(lasting));
        if (found.isEmpty()) {
            ledger.store().requireSolving();
        }
        return found;
    }

    private List<T> solve(int piece, IntFunction<T> work) {
        List<T> items = indices(piece).mapToObj(work).toList();
        entry(piece).put(codec.list(), items);
        return items;
    }

    private ResultStore entry(int piece) {
        return ledger.store().isOn()
                ? ledger.store().under(name, indices(piece).mapToObj(inputs).toList())
                : ledger.store();
    }

    private IntStream indices(int piece) {
        return IntStream.range(piece * size(), Math.min(count, (piece + 1) * size()));
    }

    private int size() {
        return bench.solver().isQuick() || bench.isLive() ? Math.max(1, Math.ceilDiv(count, MOST_QUICK)) : 1;
    }
}
