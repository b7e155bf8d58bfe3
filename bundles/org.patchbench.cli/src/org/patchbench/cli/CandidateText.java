package org.patchbench.cli;

import java.io.PrintWriter;
import org.patchbench.synthesis.Candidate;
import org.patchbench.synthesis.CandidateWording;
import org.patchbench.synthesis.FamilySearch;

/** The candidates of a search, as text. */
final class CandidateText {
    private CandidateText() {}

    static void print(FamilySearch selection, PrintWriter out) {
        for (Candidate candidate : selection.candidates()) {
            out.println(candidate.family().id() + ": " + candidate.verdict());
            out.println("  " + CandidateWording.margins(candidate.confirmed().asked()));
            out.println("  " + CandidateWording.size(candidate.size()) + ", " + candidate.layers() + " copper layers"
                    + CandidateWording.passing(candidate.passing()));
            out.println("  From the bottom: " + CandidateWording.stack(candidate.design()));
        }
        selection.failures().forEach(out::println);
    }
}
