import { type NetworkNames, tokens } from '../bridge/tokens.ts'

/** Public actions in a real node's `main` namespace that the devnet leaves out. */
const mainActions = new Set([
  'are_members_of',
  'auto_digest',
  'batch_digest',
  'create_data_provider',
  'get_active_markets_for_sampling',
  'get_daily_ohlc',
  'get_database_size',
  'get_database_size_v2',
  'get_database_size_v2_pretty',
  'get_index_primitive',
  'get_lp_rewards_config',
  'get_ordered_balances',
  'get_settlement_config',
  'get_stream_ids',
  'get_transaction_attestation',
  'get_transaction_metadata',
  'grant_roles',
  'list_role_members',
  'revoke_roles',
  'set_role_manager',
  'sign_attestation',
  'trigger_fee_distribution',
  'trim_order_events',
  'trim_transaction_events',
  'update_lp_rewards_config',
  'update_settlement_config',
  'validate_stream_ids_format_batch',
  'validate_streams_for_write',
])

const bridgeMethods = new Set(['lock', 'scale_down', 'scale_up', 'vote_epoch'])

/** Whether a real node has this action although the devnet does not. */
export function isNotSimulated(names: NetworkNames, namespace: string, action: string): boolean {
  const isCustodial =
    names === 'testnet' && /^(sepolia|ethereum)_/.test(namespace === 'main' ? action : namespace)
  if (isCustodial) return true
  if (namespace === 'main') return mainActions.has(action) || /^(truflation|maa)_/.test(action)
  return tokens[names].some(({ id }) => id === namespace) && bridgeMethods.has(action)
}
