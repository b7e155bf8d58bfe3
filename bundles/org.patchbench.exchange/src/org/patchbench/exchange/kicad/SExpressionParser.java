package org.patchbench.exchange.kicad;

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

    private final String text;
    private int at;
    private int line = 1;
    private int words;

    SExpressionParser(String text) {
        this.text = text;
    }

    int line() {
        return line;
    }

    /** Enters the outermost list, and gives its name. */
    String open() {
        if (peek() != '(') {
            throw new Refusal("The file does not start with a bracket.");
        }
        at++;
        return word();
    }

    /** The next list in the outermost one; empty at its end, which must be the file's. */
    Optional<SExpression> next() {
        words = 0;
        while (peek() != '(' && peek() != ')') {
            word();
        }
        if (peek() == '(') {
            at++;
            return Optional.of(rest(word(), 1));
        }
        end();
        return Optional.empty();
    }

    /** All that is left of the outermost list. */
    SExpression whole(String name) {
        SExpression node = rest(name, 0);
        at--;
        end();
        return node;
    }

    private void end() {
        at++;
        if (text.indexOf('(', at) >= 0) {
            throw new Refusal("A bracket too many ends the board before the file ends.");
        }
    }

    private SExpression rest(String name, int depth) {
        if (depth > MAX_DEPTH) {
            throw new Refusal("Brackets are nested more than " + MAX_DEPTH + " deep, which is the limit.");
        }
        int start = line;
        List<String> own = new ArrayList<>();
        List<SExpression> children = new ArrayList<>();
        for (char next = peek(); next != ')'; next = peek()) {
            if (next == '(') {
                at++;
                children.add(rest(word(), depth + 1));
            } else {
                own.add(word());
                // A stack-up starts each further sheet of a dielectric with this bare word.
                if ("addsublayer".equals(own.getLast())) {
                    children.add(new SExpression(own.getLast(), List.of(), List.of(), line));
                }
            }
        }
        at++;
        return new SExpression("xy".equals(name) ? "xy" : name, List.copyOf(own), List.copyOf(children), start);
    }

    private String word() {
        if (++words > MAX_WORDS) {
            Budget.require(words);
        }
        if (peek() == '"') {
            return quoted();
        }
        int start = at;
        while (at < text.length() && text.charAt(at) > ' ' && "()".indexOf(text.charAt(at)) < 0) {
            at++;
        }
        return text.substring(start, at);
    }

    private String quoted() {
        StringBuilder word = new StringBuilder();
        for (at++; at < text.length() && text.charAt(at) != '\n'; at++) {
            char next = text.charAt(at);
            if (next == '"') {
                at++;
                return word.toString();
            }
            word.append(next == '\\' && at + 1 < text.length() ? text.charAt(++at) : next);
        }
        throw new Refusal("A string lacks its closing quote.");
    }

    /** Past blanks, and lines that are comments. */
    private char peek() {
        boolean lineStart = at == 0;
        for (; at < text.length(); at++) {
            char next = text.charAt(at);
            if (next == '#' && lineStart) {
                int end = text.indexOf('\n', at);
                at = end < 0 ? text.length() : end - 1;
            } else if (next > ' ') {
                return next;
            } else if (next == '\n') {
                lineStart = true;
                line++;
            }
        }
        throw new Refusal("The file ends before its brackets are closed, so it has been cut short.");
    }
}
