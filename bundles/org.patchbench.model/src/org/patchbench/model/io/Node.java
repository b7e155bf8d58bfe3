package org.patchbench.model.io;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** An element as it stands in a file of any format version. Migrations change these. */
final class Node {
    /** The key under which {@code xsi:type} is kept among the attributes, without its value's prefix. */
    static final String TYPE = "xsi:type";

    record Attribute(String value, int line) {}

    final String name;
    final int line;
    final Map<String, Attribute> attributes = new LinkedHashMap<>();
    final List<Node> children = new ArrayList<>();
    final List<String> commentsBefore = new ArrayList<>();
    final List<String> commentsInside = new ArrayList<>();
    final List<String> commentsAfter = new ArrayList<>();
    final StringBuilder text = new StringBuilder(0);

    /** Of the first text that is not white space; 0 if there is none. */
    int textLine;

    Node(String name, int line) {
        this.name = name;
        this.line = line;
    }
}
