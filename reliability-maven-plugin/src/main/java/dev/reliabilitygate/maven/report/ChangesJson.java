package dev.reliabilitygate.maven.report;

import dev.reliabilitygate.internal.results.Changes;
import dev.reliabilitygate.internal.results.Drift;
import java.io.IOException;

/** What changed, in results.json. */
final class ChangesJson {
    private ChangesJson() {}

    static void changes(Json json, Changes changes) throws IOException {
        json.text("against", changes.against())
                .objects(
                        "specs",
                        changes.specs(),
                        (inner, spec) -> inner.text("file", spec.file())
                                .texts("remarks", spec.remarks())
                                .objects("moves", spec.moves(), ChangesJson::move)
                                .objects("parts", spec.parts(), ChangesJson::part));
    }

    static void move(Json json, Drift.Move move) throws IOException {
        json.text("kind", move.key())
                .text("message", move.toString())
                .text("subject", move.subject())
                .text("before", move.before())
                .text("after", move.after());
    }

    private static void part(Json json, Changes.PartChange part) throws IOException {
        Json.Fields<Changes.State> state = (inner, side) ->
                inner.text("value", side.words()).number("fit", side.fit()).number("doseMargin", side.doseMargin());
        json.text("kind", part.kind())
                .text("unit", part.unit())
                .texts("designators", part.designators())
                .object("before", part.before(), state)
                .object("after", part.after(), state)
                .number("fitChange", part.fitChange());
    }
}
