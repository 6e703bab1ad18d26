import { html, nothing, type TemplateResult } from 'lit';
import { providerAddress } from '../state/provider';
import { store } from '../state/store';

function submit(event: SubmitEvent): void {
  event.preventDefault();
  void store.signIn((new FormData(event.target as HTMLFormElement).get('token') as string).trim());
}

export const signIn = (): TemplateResult =>
  html` <main class="sign-in">
    <form class="card" @submit=${submit}>
      <h1><img src="/icon.svg" alt="" />Spandrel</h1>
      <p class="note">The risk picture of your network, kept current.</p>
      ${store.signInNotice ? html`<p class="fault" role="alert">${store.signInNotice}</p>` : nothing}
      ${
        store.hasProvider
          ? html`<a class="button primary" href=${providerAddress()}>Sign in with your organisation</a>
              <p class="note or">or</p>`
          : nothing
      }
      <div class="field">
        <label for="token">Access token</label>
        <input
          id="token"
          name="token"
          type="password"
          required
          autofocus
          autocomplete="current-password"
          aria-describedby="token-fault"
        />
        <p id="token-fault" class="fault" role="alert">${store.signInFault}</p>
      </div>
      <button class=${store.hasProvider ? '' : 'primary'}>Sign in</button>
      <p class="note"><code>spandrel up</code> prints a sign-in link. An admin makes more tokens.</p>
    </form>
  </main>`;
