import { levelOf, repositoryOf, roleOf, signedIn } from '../forge/access.js';
import { ok, Refusal } from '../forge/replies.js';
import * as shapes from '../shapes.js';

export const accounts = {
  'repos/get': (request) => ok(shapes.repository(request.state, repositoryOf(request))),

  'users/get-authenticated'({ state, token }) {
    if (signedIn(token).kind !== 'pat') throw new Refusal(403, 'Resource not accessible by integration');
    return ok(shapes.user(state, token.login));
  },

  'repos/get-collaborator-permission-level'(request) {
    const { state, token, params } = request;
    signedIn(token);
    const role = roleOf(repositoryOf(request), params.username);
    return ok({ permission: levelOf(role), role_name: role, user: shapes.user(state, params.username) });
  },
};
