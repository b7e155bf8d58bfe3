package org.patchbench.exchange.kicad;

import java.io.IOException;
import java.io.LineNumberReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.patchbench.exchange.artwork.Budget;
import org.patchbench.exchange.artwork.Refusal;

/** Parses an s-expression one item at a time, so that a large board is never whole in memory. */
final class SExpressionParser {
    private static final int MAX_DEPTH = 64;

    /** Of one item; a vertex takes three. */
    private static final int MAX_WORDS = 3 * Budget.MAX_VERTICES;

    private final LineNumberReader text;

    /** The character that comes next; −1 at the end. The file starts as a line does. */
    private int ahead = '\n';

    private int line;
    private int words;

    SExpressionParser(LineNumberReader text) {
        this.text = text;
    }

    /** Of the last bracket or word; zero before the first. */
    int line() {
        return line;
    }

    /** Reads to the end, and tells how many lists start with a name. */
    long count(String name) throws IOException {
        long count = 0;
        while (ahead >= 0) {
            boolean named = take() == '(';
            for (int i = 0; named && i < name.length(); i++) {
                named = ahead == name.charAt(i) && take() >= 0;
            }
            count += named && ahead <= ' ' ? 1 : 0;
        }
        return count;
    }

    /** Enters the outermost list, and gives its name. */
    String open() throws IOException {
        if (peek() != '(') {
            throw new Refusal("The file does not start with a bracket.");
        }
        take();
        return word();
    }

    /** The next list in the outermost one; empty at its end, which must be the file's. */
    Optional<SExpression> next() throws IOException {
        words = 0;
        while (peek() != '(' && peek() != ')') {
            word();
        }
        if (take() == '(') {
            return Optional.of(rest(word(), 1));
        }
        end();
        return Optional.empty();
    }

    /** All that is left of the outermost list. */
    SExpression whole(String name) throws IOException {
        SExpression node = rest(name, 0);
        end();
        return node;
    }

    private void end() throws IOException {
        while (ahead >= 0) {
            if (take() == '(') {
                throw new Refusal("A bracket too many ends the board before the file ends.");
            }
        }
    }

    private SExpression rest(String name, int depth) throws IOException {
        if (depth > MAX_DEPTH) {
            throw new Refusal("Brackets are nested more than " + MAX_DEPTH + " deep, which is the limit.");
        }
        int start = line;
        List<String> own = new ArrayList<>();
        List<SExpression> children = new ArrayList<>();
        for (int next = peek(); next != ')'; next = peek()) {
            if (next == '(') {
                take();
                children.add(rest(word(), depth + 1));
            } else {
                own.add(word());
                // A stack-up starts each further sheet of a dielectric with this bare word.
                if ("addsublayer".equals(own.getLast())) {
                    children.add(new SExpression(own.getLast(), List.of(), List.of(), line));
                }
            }
        }
        take();
        // All vertices share one name, which saves a quarter of their memory.
        return new SExpression("xy".equals(name) ? "xy" : name, List.copyOf(own), List.copyOf(children), start);
    }

    private String word() throws IOException {
        if (++words > MAX_WORDS) {
            Budget.require(words);
        }
        if (peek() == '"') {
            return quoted();
        }
        StringBuilder word = new StringBuilder();
        while (ahead > ' ' && ahead != '(' && ahead != ')') {
            word.append((char) take());
        }
        return word.toString();
    }

    private String quoted() throws IOException {
        StringBuilder word = new StringBuilder();
        take();
        for (int next = take(); next != '"'; next = take()) {
            if (next < 0 || next == '\n') {
                throw new Refusal("A string lacks its closing quote.");
            }
            word.append((char) (next == '\\' ? take() : next));
        }
        return word.toString();
    }

    /** Past blanks, and lines that are comments. */
    private int peek() throws IOException {
        boolean lineStart = false;
        boolean comment = false;
        while (ahead <= ' ' || comment || lineStart && ahead == '#') {
            if (ahead < 0) {
                throw new Refusal("The file ends before its brackets are closed, so it has been cut short.");
            }
            comment = ahead != '\n' && (comment || ahead == '#');
            lineStart |= take() == '\n';
        }
        line = text.getLineNumber() + 1;
        return ahead;
    }

    private int take() throws IOException {
        int taken = ahead;
        ahead = text.read();
        return taken;
    }
}
