package dev.spandrel.gateway.api;

import dev.spandrel.gateway.access.Caller;
import dev.spandrel.gateway.history.Proposal;
import dev.spandrel.store.Blob;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** What a request that makes a revision may say besides its body. */
public class WriteOptions {
    @RestQuery
    @Nullable
    String reason;

    @RestHeader("If-Match")
    @Nullable
    String ifMatch;

    @RestHeader("If-None-Match")
    @Nullable
    String ifNoneMatch;

    @RestHeader("Idempotency-Key")
    @Nullable
    String idempotencyKey;

    Proposal proposal(String kind, Caller caller, Supplier<String> bodyHash, Proposal.Edit edit) {
        Long revision = null;
        if ("*".equals(ifNoneMatch)) {
            revision = 0L;
        } else if (ifMatch != null && !ifMatch.equals("*")) {
            revision = Numbers.optional("If-Match", ifMatch.strip().replaceAll("^(W/)?\"|\"$", ""));
        }
        Proposal.Conditions conditions = idempotencyKey == null
                ? new Proposal.Conditions(revision, null, null, false)
                : new Proposal.Conditions(
                        revision,
                        Blob.json(List.of(caller.name(), idempotencyKey)).hash(),
                        kind + bodyHash.get(),
                        false);
        return new Proposal(kind, caller, Objects.requireNonNullElse(reason, ""), conditions, edit);
    }
}
