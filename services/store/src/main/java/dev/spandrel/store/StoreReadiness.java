package dev.spandrel.store;

import com.mongodb.MongoCommandException;
import com.mongodb.MongoException;
import com.mongodb.MongoSecurityException;
import jakarta.inject.Singleton;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.HealthCheckResponseBuilder;
import org.eclipse.microprofile.health.Readiness;

/** Stands in for Quarkus's own check, whose ping MongoDB answers even for an account with no rights. */
@Readiness
@Singleton
class StoreReadiness implements HealthCheck {
    private static final int UNAUTHORIZED = 13;

    private final BlobStore store;

    StoreReadiness(BlobStore store) {
        this.store = store;
    }

    @Override
    public HealthCheckResponse call() {
        HealthCheckResponseBuilder response = HealthCheckResponse.named("Result store");
        try {
            store.probe();
            return response.up().build();
        } catch (MongoException e) {
            return response.down().withData("reason", reason(e)).build();
        }
    }

    /** Health needs no token, and the driver's own messages name hosts and accounts. */
    private static String reason(MongoException failure) {
        if (failure instanceof MongoSecurityException) {
            return "MongoDB refuses the account's name or password";
        }
        if (failure instanceof MongoCommandException refusal) {
            return refusal.getErrorCode() == UNAUTHORIZED
                    ? "the account lacks readWrite on the database"
                    : "MongoDB answers " + refusal.getErrorCodeName();
        }
        return "MongoDB does not answer";
    }
}
