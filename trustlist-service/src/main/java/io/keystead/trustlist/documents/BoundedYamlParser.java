package io.keystead.trustlist.documents;

import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.NodeEvent;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.StreamReader;

/** SnakeYAML builds the whole tree before anyone sees it, so its size has to be limited while it is parsed. */
final class BoundedYamlParser extends ParserImpl {
    /** Each value may have a key. */
    private int nodesLeft = 2 * Documents.MAX_VALUES;

    BoundedYamlParser(String text, LoaderOptions options) {
        super(new StreamReader(text), options);
    }

    @Override
    public Event getEvent() {
        Event event = super.getEvent();
        if (event instanceof NodeEvent && --nodesLeft < 0) {
            throw new YAMLException("it is past the limit of " + Documents.MAX_VALUES + " values");
        }
        return event;
    }
}
