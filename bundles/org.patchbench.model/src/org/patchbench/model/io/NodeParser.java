package org.patchbench.model.io;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.patchbench.model.project.ProjectPackage;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.XMLReader;
import org.xml.sax.ext.DefaultHandler2;
import org.xml.sax.helpers.LocatorImpl;

/** Parses XML into nodes with their lines and comments. With no DOCTYPE and no schema, nothing else is ever opened. */
final class NodeParser extends DefaultHandler2 {
    static final int MAX_DEPTH = 16;
    static final int MAX_ELEMENTS = 60_000;
    static final int MAX_ITEMS = 300_000;

    private static final Pattern CONFLICT = Pattern.compile("^<{7}(?: |$)", Pattern.MULTILINE);

    private final TagScanner tags;
    private final Node document = new Node("", 0);
    private final Deque<Node> open = new ArrayDeque<>(List.of(document));
    private final Map<String, String> namespaces = new HashMap<>();
    private final List<String> waitingComments = new ArrayList<>();
    private Locator locator = new LocatorImpl();
    private int lastEndLine;
    private int elements;
    private int items;

    private NodeParser(String text) {
        tags = new TagScanner(text);
    }

    static Node parse(String text) {
        if (text.isBlank()) {
            throw new Damage(0, "The file is empty.");
        }
        NodeParser handler = new NodeParser(text);
        try {
            handler.reader().parse(new InputSource(new StringReader(text)));
        } catch (SAXParseException e) {
            throw explain(text, e);
        } catch (SAXException | ParserConfigurationException | IOException e) {
            throw new Damage(handler.locator.getLineNumber(), "This is not valid XML.", e);
        }
        Node root = handler.document.children.getFirst();
        root.commentsAfter.addAll(handler.waitingComments);
        return root;
    }

    private XMLReader reader() throws ParserConfigurationException, SAXException {
        SAXParserFactory factory = SAXParserFactory.newDefaultNSInstance();
        factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
        XMLReader reader = factory.newSAXParser().getXMLReader();
        reader.setProperty("http://apache.org/xml/properties/locale", Locale.ROOT);
        reader.setProperty("http://xml.org/sax/properties/lexical-handler", this);
        // Newer JDKs count each &amp; against these; without a DOCTYPE, the file's size is limit enough.
        reader.setProperty("jdk.xml.totalEntitySizeLimit", "0");
        reader.setProperty("jdk.xml.maxGeneralEntitySizeLimit", "0");
        reader.setContentHandler(this);
        reader.setErrorHandler(this);
        return reader;
    }

    private static Damage explain(String text, SAXParseException error) {
        Matcher conflict = CONFLICT.matcher(text);
        if (conflict.find()) {
            int line = (int) text.substring(0, conflict.end()).lines().count();
            return new Damage(line, "A merge conflict starts here: keep one side and remove the markers.", error);
        }
        String message = String.valueOf(error.getMessage());
        String reason;
        if (!text.stripLeading().startsWith("<")) {
            reason = "This is not a Patchbench project: it does not begin with an XML element.";
        } else if (message.startsWith("DOCTYPE")) {
            reason = "A project cannot have a DOCTYPE: remove it.";
        } else if (message.contains("start and end within the same entity") || message.startsWith("Premature")) {
            reason = "The file ends before the project does: it was cut short, or a tag or comment is not closed.";
        } else {
            reason = "This is not valid XML. " + message;
        }
        return new Damage(Math.max(0, error.getLineNumber()), reason, error);
    }

    @Override
    public void setDocumentLocator(Locator value) {
        locator = value;
    }

    @Override
    public void startPrefixMapping(String prefix, String uri) {
        namespaces.put(prefix, uri);
    }

    @Override
    public void startElement(String uri, String localName, String name, Attributes attributes) {
        boolean ours = ProjectPackage.eNS_URI.equals(uri);
        Node node = new Node(ours ? localName : name, tags.nextTag());
        if (open.size() == 1 && !(ours && "Project".equalsIgnoreCase(localName))) {
            throw new Damage(
                    node.line,
                    "This is not a Patchbench project: its root must be Project in the namespace "
                            + ProjectPackage.eNS_URI + ".");
        }
        if (!ours && !uri.isEmpty()) {
            throw new Damage(node.line, "<" + name + "> is in the unknown namespace " + Damage.quote(uri) + ".");
        }
        if (open.size() > MAX_DEPTH) {
            throw new Damage(node.line, "Elements are nested more than " + MAX_DEPTH + " deep.");
        }
        if (++elements > MAX_ELEMENTS) {
            throw new Damage(node.line, "A project can have at most " + MAX_ELEMENTS + " elements.");
        }
        readAttributes(node, attributes);
        node.commentsBefore.addAll(waitingComments);
        waitingComments.clear();
        open.getLast().children.add(node);
        open.addLast(node);
    }

    private void readAttributes(Node node, Attributes attributes) {
        Map<String, Integer> lines = tags.attributeLines();
        int type = attributes.getIndex(XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI, "type");
        for (int i = 0; i < attributes.getLength(); i++) {
            count();
            String name = attributes.getQName(i);
            String value = i == type ? withoutOurPrefix(attributes.getValue(i).strip()) : attributes.getValue(i);
            node.attributes.put(i == type ? Node.TYPE : name, new Node.Attribute(value, lines.getOrDefault(name, 0)));
        }
    }

    private String withoutOurPrefix(String type) {
        int colon = type.indexOf(':');
        String prefix = type.substring(0, Math.max(0, colon));
        return ProjectPackage.eNS_URI.equals(namespaces.get(prefix)) ? type.substring(colon + 1) : type;
    }

    @Override
    public void endElement(String uri, String localName, String name) {
        open.removeLast().commentsInside.addAll(waitingComments);
        waitingComments.clear();
        lastEndLine = locator.getLineNumber();
    }

    @Override
    public void characters(char[] characters, int start, int length) {
        Node node = open.getLast();
        String text = new String(characters, start, length);
        node.text.append(text);
        if (node.textLine == 0 && !text.isBlank()) {
            node.textLine = startLine(text.stripLeading());
        }
    }

    @Override
    public void comment(char[] characters, int start, int length) {
        keep("<!--" + new String(characters, start, length) + "-->");
    }

    @Override
    public void processingInstruction(String target, String data) {
        keep("<?" + target + " " + data + "?>");
    }

    private void keep(String markup) {
        count();
        List<Node> siblings = open.getLast().children;
        if (!siblings.isEmpty() && startLine(markup) == lastEndLine) {
            siblings.getLast().commentsAfter.add(markup);
            lastEndLine = locator.getLineNumber();
        } else {
            waitingComments.add(markup);
        }
    }

    /** Of text that the parser has just passed. */
    private int startLine(String text) {
        return locator.getLineNumber()
                - (int) text.chars().filter(character -> character == '\n').count();
    }

    private void count() {
        if (++items > MAX_ITEMS) {
            throw new Damage(
                    locator.getLineNumber(), "A project can have at most " + MAX_ITEMS + " attributes and comments.");
        }
    }
}
