package dev.spandrel.gateway.access;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.source.ImmutableJWKSet;
import com.nimbusds.jose.proc.BadJOSEException;
import com.nimbusds.jose.proc.JWSVerificationKeySelector;
import com.nimbusds.jwt.JWT;
import com.nimbusds.oauth2.sdk.AuthorizationCode;
import com.nimbusds.oauth2.sdk.AuthorizationCodeGrant;
import com.nimbusds.oauth2.sdk.AuthorizationGrant;
import com.nimbusds.oauth2.sdk.ErrorObject;
import com.nimbusds.oauth2.sdk.GeneralException;
import com.nimbusds.oauth2.sdk.OAuth2Error;
import com.nimbusds.oauth2.sdk.ParseException;
import com.nimbusds.oauth2.sdk.RefreshTokenGrant;
import com.nimbusds.oauth2.sdk.ResponseType;
import com.nimbusds.oauth2.sdk.Scope;
import com.nimbusds.oauth2.sdk.TokenRequest;
import com.nimbusds.oauth2.sdk.TokenResponse;
import com.nimbusds.oauth2.sdk.auth.ClientSecretBasic;
import com.nimbusds.oauth2.sdk.auth.Secret;
import com.nimbusds.oauth2.sdk.http.HTTPRequest;
import com.nimbusds.oauth2.sdk.http.HTTPResponse;
import com.nimbusds.oauth2.sdk.id.ClientID;
import com.nimbusds.oauth2.sdk.id.State;
import com.nimbusds.oauth2.sdk.pkce.CodeChallengeMethod;
import com.nimbusds.oauth2.sdk.pkce.CodeVerifier;
import com.nimbusds.oauth2.sdk.token.RefreshToken;
import com.nimbusds.openid.connect.sdk.AuthenticationRequest;
import com.nimbusds.openid.connect.sdk.LogoutRequest;
import com.nimbusds.openid.connect.sdk.Nonce;
import com.nimbusds.openid.connect.sdk.OIDCTokenResponse;
import com.nimbusds.openid.connect.sdk.OIDCTokenResponseParser;
import com.nimbusds.openid.connect.sdk.op.OIDCProviderMetadata;
import com.nimbusds.openid.connect.sdk.token.OIDCTokens;
import com.nimbusds.openid.connect.sdk.validators.IDTokenValidator;
import dev.spandrel.gateway.Problem;
import dev.spandrel.gateway.access.SignInFailure.Reason;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.net.URI;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;

/**
 * The gateway as a client of the identity provider: OpenID Connect's code flow, with PKCE (RFC 7636). Discovery is
 * fetched at each step, so a provider that is down is noticed before a browser is sent to it.
 */
@Singleton
class Provider {
    static final String CALLBACK = "/auth/callback";

    private static final int TIMEOUT_MILLIS = 4000;
    private static final int LARGEST_KEY_SET = 1 << 20;

    private final Issuer accessTokens;
    private final @Nullable String issuer;
    private final @Nullable String clientId;
    private final @Nullable String secret;
    private final String scopes;

    Provider(
            Issuer accessTokens,
            @ConfigProperty(name = "spandrel.oidc.issuer") Optional<String> issuer,
            @ConfigProperty(name = "spandrel.oidc.client-id") Optional<String> clientId,
            @ConfigProperty(name = "spandrel.oidc.client-secret") Optional<String> secret,
            @ConfigProperty(name = "spandrel.oidc.scopes", defaultValue = "openid profile") String scopes) {
        this.accessTokens = accessTokens;
        this.issuer = issuer.orElse(null);
        this.clientId = clientId.orElse(null);
        this.secret = secret.orElse(null);
        this.scopes = scopes;
    }

    /** The secrets of one sign-in, which the browser keeps in a cookie while it is at the provider. */
    record Attempt(String state, String nonce, String verifier) {
        static Attempt fresh() {
            return new Attempt(new State().getValue(), new Nonce().getValue(), new CodeVerifier().getValue());
        }
    }

    void checkSettings(@Observes StartupEvent event) {
        if (clientId != null && issuer == null) {
            throw new IllegalArgumentException("SPANDREL_OIDC_CLIENT_ID needs SPANDREL_OIDC_ISSUER");
        }
    }

    boolean isSet() {
        return clientId != null;
    }

    /** Where the browser signs in. The home is the dashboard's address, with no final slash. */
    URI signInAddress(Attempt attempt, String home) throws SignInFailure {
        Scope scope = Scope.parse(scopes);
        scope.add("openid");
        return new AuthenticationRequest.Builder(
                        ResponseType.CODE, scope, new ClientID(clientId), URI.create(home + CALLBACK))
                .endpointURI(discover().getAuthorizationEndpointURI())
                .state(new State(attempt.state()))
                .nonce(new Nonce(attempt.nonce()))
                .codeChallenge(new CodeVerifier(attempt.verifier()), CodeChallengeMethod.S256)
                .build()
                .toURI();
    }

    Grant redeem(String code, Attempt attempt, String home) throws SignInFailure {
        OIDCProviderMetadata provider = discover();
        OIDCTokens tokens = ask(
                provider,
                new AuthorizationCodeGrant(
                        new AuthorizationCode(code),
                        URI.create(home + CALLBACK),
                        new CodeVerifier(attempt.verifier())));
        validate(provider, tokens.getIDToken(), attempt.nonce());
        URI end = provider.getEndSessionEndpointURI();
        String signOut = end == null
                ? null
                : new LogoutRequest(
                                end,
                                tokens.getIDToken(),
                                null,
                                new ClientID(clientId),
                                URI.create(home + "/"),
                                null,
                                null)
                        .toURI()
                        .toString();
        return Grant.of(holder(tokens), Objects.toString(tokens.getRefreshToken(), null), signOut);
    }

    /** The role and the studies are read again, so a change at the provider holds from then on. */
    Grant renew(Grant old) throws SignInFailure {
        OIDCTokens tokens = ask(discover(), new RefreshTokenGrant(new RefreshToken(old.refreshToken())));
        Issuer.Holder holder = holder(tokens);
        if (!Objects.equals(holder.caller().subject(), old.caller().subject())) {
            throw new SignInFailure(Reason.INVALID, "the renewed access token is another user's");
        }
        RefreshToken next = tokens.getRefreshToken();
        return Grant.of(holder, next == null ? old.refreshToken() : next.getValue(), old.signOutAddress());
    }

    private OIDCProviderMetadata discover() throws SignInFailure {
        try {
            OIDCProviderMetadata provider = OIDCProviderMetadata.resolve(
                    new com.nimbusds.oauth2.sdk.id.Issuer(issuer), TIMEOUT_MILLIS, TIMEOUT_MILLIS);
            if (provider.getAuthorizationEndpointURI() == null || provider.getTokenEndpointURI() == null) {
                throw new SignInFailure(
                        Reason.INVALID, "discovery names no authorization_endpoint or no token_endpoint");
            }
            return provider;
        } catch (IOException | ParseException e) {
            throw new SignInFailure(Reason.UNAVAILABLE, "discovery failed: " + e);
        } catch (GeneralException e) {
            throw new SignInFailure(Reason.INVALID, "discovery failed: " + e.getMessage());
        }
    }

    private OIDCTokens ask(OIDCProviderMetadata provider, AuthorizationGrant grant) throws SignInFailure {
        ClientID client = new ClientID(clientId);
        URI endpoint = provider.getTokenEndpointURI();
        HTTPRequest request = (secret == null
                        ? new TokenRequest.Builder(endpoint, client, grant)
                        : new TokenRequest.Builder(endpoint, new ClientSecretBasic(client, new Secret(secret)), grant))
                .build()
                .toHTTPRequest();
        request.setConnectTimeout(TIMEOUT_MILLIS);
        request.setReadTimeout(TIMEOUT_MILLIS);
        request.setFollowRedirects(false);
        try {
            HTTPResponse response = request.send();
            TokenResponse answer = OIDCTokenResponseParser.parse(response);
            if (answer instanceof OIDCTokenResponse granted) {
                return granted.getOIDCTokens();
            }
            ErrorObject error = answer.toErrorResponse().getErrorObject();
            Reason refusal = OAuth2Error.INVALID_GRANT.equals(error) ? Reason.REFUSED : Reason.INVALID;
            boolean passing =
                    response.getStatusCode() >= 500 || response.getStatusCode() == 429 || error.getCode() == null;
            throw new SignInFailure(
                    passing ? Reason.UNAVAILABLE : refusal,
                    "the token endpoint answered " + response.getStatusCode() + " " + error.toJSONObject());
        } catch (IOException | ParseException e) {
            throw new SignInFailure(Reason.UNAVAILABLE, "the token endpoint failed: " + e);
        }
    }

    private void validate(OIDCProviderMetadata provider, @Nullable JWT idToken, String nonce) throws SignInFailure {
        if (idToken == null) {
            throw new SignInFailure(Reason.INVALID, "the provider gave no ID token");
        }
        try {
            JWKSet keys = JWKSet.load(provider.getJWKSetURI().toURL(), TIMEOUT_MILLIS, TIMEOUT_MILLIS, LARGEST_KEY_SET);
            new IDTokenValidator(
                            provider.getIssuer(),
                            new ClientID(clientId),
                            new JWSVerificationKeySelector<>(
                                    JWSAlgorithm.Family.SIGNATURE, new ImmutableJWKSet<>(keys)),
                            null)
                    .validate(idToken, new Nonce(nonce));
        } catch (IOException | java.text.ParseException e) {
            throw new SignInFailure(Reason.UNAVAILABLE, "the provider's keys could not be read: " + e);
        } catch (BadJOSEException | JOSEException e) {
            throw new SignInFailure(Reason.INVALID, "the ID token is not valid: " + e.getMessage());
        }
    }

    private Issuer.Holder holder(OIDCTokens tokens) throws SignInFailure {
        try {
            return accessTokens
                    .read(tokens.getAccessToken().getValue())
                    .filter(holder -> holder.caller().role() != Role.SENSOR)
                    .orElseThrow(() -> new SignInFailure(
                            Reason.UNAUTHORISED,
                            "the access token is not a JWT for this audience with a spandrel_role that may read"));
        } catch (Problem unreachable) {
            throw new SignInFailure(Reason.UNAVAILABLE, "the provider's keys could not be read");
        }
    }
}
