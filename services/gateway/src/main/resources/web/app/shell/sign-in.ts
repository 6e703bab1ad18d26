import { html, type TemplateResult } from 'lit';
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
      <button class="primary">Sign in</button>
      <p class="note">
        <code>spandrel up</code> prints a sign-in link. An admin makes more tokens with <code>spandrel token</code>.
      </p>
    </form>
  </main>`;
