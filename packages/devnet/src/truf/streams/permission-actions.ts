import { toChecksumAddress } from '@attestream/attestation-verifier/codec'
import { type Actions, view } from '../engine/action.ts'
import { fail } from '../engine/errors.ts'
import { isEthereumAddress, lower } from '../engine/sql.ts'
import {
  hasGrant,
  isOwner,
  mayComposeAll,
  mayRead,
  mayReadAll,
  mayWrite,
  ownerOf,
  visibility,
} from './permissions.ts'
import { findStream, getStream, locator, zipLocators } from './store.ts'

const activeRange = { active_from: 'int8', active_to: 'int8' } as const
const walletBatch = { data_providers: 'text[]', stream_ids: 'text[]', wallet: 'text' } as const
const verdict = { is_allowed: 'bool' } as const

/** The actions that say who may do what with a stream. */
export const permissionActions: Actions = {
  whoami: view({
    parameters: {},
    returns: { caller: 'text' },
    run: (_, { caller }) => [{ caller: caller && toChecksumAddress(caller) }],
  }),

  is_stream_owner: view({
    parameters: { ...locator, caller: 'text' },
    returns: { is_owner: 'bool' },
    run: (args, context) => [{ is_owner: isOwner(getStream(context, args), args.caller) }],
  }),

  is_stream_owner_batch: view({
    parameters: walletBatch,
    returns: { ...locator, is_owner: 'bool' },
    run: (args, context) =>
      zipLocators(args.data_providers, args.stream_ids).map((where) => {
        const stream =
          findStream(context, where) ??
          fail(`stream does not exist: data_provider=${where.data_provider}, stream_id=${where.stream_id}`)
        return { ...where, is_owner: isOwner(stream, args.wallet) }
      }),
  }),

  is_allowed_to_read: view({
    parameters: { ...locator, wallet_address: 'text', ...activeRange },
    returns: verdict,
    run: (args, context) => [{ is_allowed: mayRead(getStream(context, args), args.wallet_address) }],
  }),

  is_allowed_to_read_all: view({
    parameters: { ...locator, wallet_address: 'text', ...activeRange },
    returns: verdict,
    run: (args, context) => [
      {
        is_allowed: mayReadAll(
          getStream(context, args),
          args.wallet_address,
          args.active_from,
          args.active_to,
        ),
      },
    ],
  }),

  is_allowed_to_compose: view({
    parameters: { ...locator, composing_data_provider: 'text', composing_stream_id: 'text', ...activeRange },
    returns: verdict,
    run(args, context) {
      const child = getStream(context, args)
      const parent = getStream(context, {
        data_provider: args.composing_data_provider,
        stream_id: args.composing_stream_id,
      })
      if (ownerOf(child) !== ownerOf(parent)) fail('Composing stream must be from the same data provider')
      const isPublic = visibility(child, 'compose_visibility') === 0n
      return [{ is_allowed: isPublic || hasGrant(child, 'allow_compose_stream', parent.id) }]
    },
  }),

  is_allowed_to_compose_all: view({
    parameters: { ...locator, ...activeRange },
    returns: verdict,
    run: (args, context) => [
      { is_allowed: mayComposeAll(getStream(context, args), args.active_from, args.active_to) },
    ],
  }),

  is_wallet_allowed_to_write: view({
    parameters: { ...locator, wallet: 'text' },
    returns: { result: 'bool' },
    run: (args, context) => [{ result: mayWrite(findStream(context, args), args.wallet) }],
  }),

  is_wallet_allowed_to_write_batch: view({
    parameters: walletBatch,
    returns: { ...locator, ...verdict },
    run({ data_providers, stream_ids, wallet }, context) {
      if (!isEthereumAddress(lower(wallet))) {
        fail(`Invalid wallet address. Must be a valid Ethereum address: ${lower(wallet)}`)
      }
      return zipLocators(data_providers, stream_ids).map((where) => ({
        ...where,
        data_provider: lower(where.data_provider),
        is_allowed: mayWrite(findStream(context, where), wallet),
      }))
    },
  }),

  has_write_permission_batch: view({
    parameters: walletBatch,
    returns: { ...locator, has_permission: 'bool' },
    run: (args, context) =>
      zipLocators(args.data_providers, args.stream_ids).map((where) => ({
        ...where,
        has_permission: hasGrant(findStream(context, where), 'allow_write_wallet', args.wallet),
      })),
  }),
}
