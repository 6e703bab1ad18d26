package dev.spandrel.stage;

import io.smallrye.common.annotation.Identifier;
import jakarta.inject.Singleton;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Readiness;

/** A stage is ready only once it has joined its consumer group. */
@Readiness
@Singleton
class GroupReadiness implements HealthCheck {
    private final Membership membership;

    GroupReadiness(@Identifier("membership") Membership membership) {
        this.membership = membership;
    }

    @Override
    public HealthCheckResponse call() {
        return HealthCheckResponse.named("Consumer group")
                .status(membership.hasJoined())
                .build();
    }
}
