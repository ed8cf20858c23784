package io.keystead.auth.mail;

import java.util.List;
import java.util.stream.Collectors;

/** A mail as plain strings, which are never read as markup. It is sent as both text and HTML. */
public record MailMessage(String subject, List<Block> blocks) {
    public sealed interface Block {
        String text();

        String html();
    }

    public record Paragraph(String text) implements Block {
        @Override
        public String html() {
            return "<p style=\"margin:0 0 16px\">" + escape(text) + "</p>";
        }
    }

    /** What the mail is about. */
    public record Headline(String text) implements Block {
        @Override
        public String html() {
            return "<p style=\"margin:0 0 16px;font-size:20px;font-weight:600\">" + escape(text) + "</p>";
        }
    }

    /** Something to be read off and typed elsewhere. */
    public record Code(String text) implements Block {
        @Override
        public String html() {
            return "<p style=\"margin:0 0 16px;font:600 32px ui-monospace,Menlo,Consolas,monospace;letter-spacing:6px\">"
                    + escape(text) + "</p>";
        }
    }

    /** Only for a URL of Keystead's own. */
    public record Link(String label, String url) implements Block {
        @Override
        public String text() {
            return label + ":\n" + url;
        }

        @Override
        public String html() {
            return "<p style=\"margin:0 0 16px;font-weight:600\"><a href=\"" + escape(url) + "\">" + escape(label)
                    + "</a></p>";
        }
    }

    public MailMessage {
        subject = subject.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]+", " ");
    }

    String text() {
        return blocks.stream().map(Block::text).collect(Collectors.joining("\n\n", "", "\n"));
    }

    String html() {
        return """
                <!doctype html>
                <html lang="en">
                <head><meta charset="utf-8"><meta name="viewport" content="width=device-width">
                <meta name="color-scheme" content="light dark"><title>%s</title></head>
                <body><div style="max-width:480px;margin:0 auto;padding:24px;font:16px/1.5 system-ui,sans-serif">
                %s
                </div></body>
                </html>
                """.formatted(escape(subject), blocks.stream().map(Block::html).collect(Collectors.joining("\n")));
    }

    @Override
    public String toString() {
        return "MailMessage[withheld]";
    }

    private static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }
}
