package dev.reliabilitygate.maven.report;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MarkdownTest {

    @ParameterizedTest
    @ValueSource(chars = {'\\', '`', '*', '_', '[', ']', '|', '~', '#', '$', '!'})
    void markupGetsABackslash(char sign) {
        assertThat(Markdown.escape("a" + sign + "b")).isEqualTo("a\\" + sign + "b");
    }

    @Test
    void htmlBecomesEntities() {
        assertThat(Markdown.escape("<b>&lt;")).isEqualTo("&lt;b&gt;&amp;lt;");
    }

    @Test
    void nobodyIsMentioned() {
        assertThat(Markdown.escape("@team")).isEqualTo("@&#8203;team");
    }

    @Test
    void anAddressMakesNoLink() {
        assertThat(Markdown.escape("https://example.org WWW.example.org"))
                .isEqualTo("https\\://example.org WWW\\.example.org");
    }

    @Test
    void aLeadingSignMakesNoList() {
        assertThat(Markdown.escape("- a - b")).isEqualTo("\\- a - b");
        assertThat(Markdown.escape("+ a")).isEqualTo("\\+ a");
    }

    @Test
    void aLeadingNumberMakesNoList() {
        assertThat(Markdown.escape("1. Power/reliability.yaml")).isEqualTo("1\\. Power/reliability.yaml");
        assertThat(Markdown.escape("12) Power")).isEqualTo("12\\) Power");
    }

    @Test
    void aLineBreakBecomesABlank() {
        assertThat(Markdown.escape("a\r\nb")).isEqualTo("a  b");
    }

    @ParameterizedTest
    @ValueSource(strings = {"-", "1.5 FIT", "rev 2. Then (3) more", ". a", "bom.csv:2: 50 %"})
    void harmlessTextStaysAsItIs(String text) {
        assertThat(Markdown.escape(text)).isEqualTo(text);
    }
}
