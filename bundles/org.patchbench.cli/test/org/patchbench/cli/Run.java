package org.patchbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;

/** The outcome of one command. */
record Run(int status, String out, String err) {
    /** The words are split at spaces; each {@code %} by itself stands for the next of the values. */
    static Run of(String words, Object... values) {
        Iterator<Object> next = List.of(values).iterator();
        String[] arguments = Arrays.stream(words.split(" "))
                .filter(word -> !word.isEmpty())
                .map(word -> word.equals("%") ? next.next().toString() : word)
                .toArray(String[]::new);
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Main.run(new PrintWriter(out), new PrintWriter(err), arguments);
        return new Run(status, out.toString(), err.toString());
    }

    Run succeeded() {
        assertThat(status).as(err).isZero();
        return this;
    }

    /** What it printed, given that it succeeded. */
    JsonObject json() {
        return JsonParser.parseString(succeeded().out).getAsJsonObject();
    }

    JsonObject antenna(int index) {
        return json().getAsJsonArray("antennas").get(index).getAsJsonObject();
    }

    /** The first entry of a list in the JSON. */
    JsonObject first(String list) {
        return json().getAsJsonArray(list).get(0).getAsJsonObject();
    }

    /** Exit status 2, one line on standard error, and nothing else. */
    void assertRefused(String... words) {
        assertThat(status).as(err).isEqualTo(2);
        assertThat(err).hasLineCount(1).startsWith("patchbench: ").contains(words);
        assertThat(out).isEmpty();
    }
}
