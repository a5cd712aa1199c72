import type { Value } from '@attestream/attestation-verifier/codec'
import { boolArg, intArg, pageArgs, textArg, toAmount } from '../args.ts'
import { type AddressLike, toAddress, toName, toRecipient } from '../identifiers.ts'
import type { Connection, ReadOptions, TxReceipt } from '../node/connection.ts'
import {
  MalformedReplyError,
  RpcError,
  TransactionFailedError,
  TransactionUnconfirmedError,
} from '../node/errors.ts'
import type { WriteOptions } from '../node/nonce-queue.ts'
import { waitForReceipt } from '../node/receipts.ts'
import { type PageOptions, paginate } from '../paging.ts'
import { knownBridges, toNamespace } from './known-bridges.ts'
import {
  type BridgeEpoch,
  type BridgeHistory,
  type BridgeInfo,
  type EpochReward,
  readBalance,
  readEpoch,
  readEpochReward,
  readHistory,
  readInfo,
  readProof,
  readReward,
  type WithdrawalProof,
} from './rows.ts'

/** The options of a write that also waits for its block, for `timeoutMs` (30,000 by default). */
export type MinedWriteOptions = WriteOptions & { timeoutMs?: number }

const maxHistoryLimit = 1000

function actionOf(bridge: string, action: string): string {
  return `${toName(bridge, 'The bridge')}_${action}`
}

function walletArg(wallet: AddressLike): Value {
  return textArg(toAddress(wallet, 'The wallet'))
}

function paymentArgs(recipient: AddressLike, amount: string | bigint): Value[] {
  return [textArg(toRecipient(recipient)), textArg(`${toAmount(amount, 'The amount')}`)]
}

/** Bridged tokens. `bridge` is an identifier such as `eth_truf`, and amounts are in that token's base units. */
export class BridgeAction {
  protected readonly connection: Connection

  constructor(connection: Connection) {
    this.connection = connection
  }

  /** The bridge's chain, escrow, token and decimals. */
  async getBridgeInfo(bridge: string, options?: ReadOptions): Promise<BridgeInfo> {
    return this.connection.row(actionOf(bridge, 'get_erc20_bridge_info'), [], readInfo, options)
  }

  /** Those of `knownBridges` that this node serves and has switched on. */
  async getBridges(options?: ReadOptions): Promise<(BridgeInfo & { id: string })[]> {
    const bridges: (BridgeInfo & { id: string })[] = []
    for (const id of Object.keys(knownBridges)) {
      try {
        bridges.push({ id, ...(await this.getBridgeInfo(id, options)) })
      } catch (error) {
        if (
          !(
            error instanceof RpcError &&
            /unknown action|namespace.* (does not exist|not found)/.test(error.message)
          )
        )
          throw error
      }
    }
    return bridges.filter(({ enabled }) => enabled)
  }

  /** What the wallet holds on TN. */
  async getWalletBalance(bridge: string, wallet: AddressLike, options?: ReadOptions): Promise<string> {
    const action = actionOf(bridge, 'wallet_balance')
    return (await this.connection.row(action, [walletArg(wallet)], readBalance, options)).balance
  }

  /** Starts a withdrawal without waiting for its block. */
  async bridgeTokens(
    bridge: string,
    amount: string | bigint,
    recipient: AddressLike,
    options?: WriteOptions,
  ): Promise<TxReceipt> {
    return this.connection.execute(actionOf(bridge, 'bridge_tokens'), paymentArgs(recipient, amount), options)
  }

  /** Withdraws to the bridge's EVM chain, and gives the hash once mined. It can be claimed when its epoch has closed. */
  async withdraw(
    bridge: string,
    amount: string | bigint,
    recipient: AddressLike,
    options?: MinedWriteOptions,
  ): Promise<string> {
    return this.#untilMined(await this.bridgeTokens(bridge, amount, recipient, options), options)
  }

  /** Pays another wallet on TN, for a fee on top, and gives the hash once mined. */
  async transfer(
    bridge: string,
    recipient: AddressLike,
    amount: string | bigint,
    options?: MinedWriteOptions,
  ): Promise<string> {
    const args = paymentArgs(recipient, amount)
    return this.#untilMined(
      await this.connection.execute(actionOf(bridge, 'transfer'), args, options),
      options,
    )
  }

  /** The recipient's unclaimed proofs, one for each confirmed epoch, newest first. */
  async getWithdrawalProof(
    bridge: string,
    wallet: AddressLike,
    options?: ReadOptions,
  ): Promise<WithdrawalProof[]> {
    return this.connection.rows(
      actionOf(bridge, 'get_withdrawal_proof'),
      [walletArg(wallet)],
      readProof,
      options,
    )
  }

  /** The same proofs from the bridge's own namespace, which custodial bridges have too. */
  async listWalletRewards(
    bridge: string,
    wallet: AddressLike,
    withPending: boolean,
    options?: ReadOptions,
  ): Promise<WithdrawalProof[]> {
    const args = [walletArg(wallet), boolArg(withPending)]
    return (await this.connection.call([toNamespace(bridge), 'list_wallet_rewards'], args, options)).rows.map(
      readReward,
    )
  }

  /** `listWalletRewards` as an iterable. The node sends them as one page. */
  async *iterateWalletRewards(
    bridge: string,
    wallet: AddressLike,
    withPending: boolean,
    options?: ReadOptions,
  ): AsyncIterable<WithdrawalProof> {
    yield* await this.listWalletRewards(bridge, wallet, withPending, options)
  }

  /** One page of the wallet's deposits, withdrawals and transfers, newest first. */
  async getHistory(
    bridge: string,
    wallet: AddressLike,
    limit: number = 20,
    offset: number = 0,
    options?: ReadOptions,
  ): Promise<BridgeHistory[]> {
    const args = [walletArg(wallet), ...pageArgs(limit, offset, maxHistoryLimit)]
    return this.connection.rows(actionOf(bridge, 'get_history'), args, readHistory, options)
  }

  /** The wallet's whole history, newest first. */
  iterateHistory(
    bridge: string,
    wallet: AddressLike,
    options: PageOptions = {},
  ): AsyncIterable<BridgeHistory> {
    return paginate({
      pageSize: options.pageSize ?? maxHistoryLimit,
      fetchPage: (limit, offset) => this.getHistory(bridge, wallet, limit, offset, options),
      keyOf: (row) => `${row.internal_tx_hash ?? row.external_tx_hash} ${row.to_address} ${row.amount}`,
    })
  }

  /** One page of the epochs that started above the height `after`, oldest first. */
  async listEpochs(
    bridge: string,
    options: ReadOptions & { after?: number; limit?: number } = {},
  ): Promise<BridgeEpoch[]> {
    const args = [intArg(options.after ?? -1, 'after'), intArg(options.limit ?? 100, 'limit', 1)]
    return this.connection.rows([toNamespace(bridge), 'list_epochs'], args, readEpoch, options)
  }

  /** Every epoch that started above the height `after`, oldest first. */
  async *iterateEpochs(
    bridge: string,
    options: PageOptions & { after?: number } = {},
  ): AsyncIterable<BridgeEpoch> {
    const { pageSize: limit = 100, signal } = options
    for (let after = options.after ?? -1; ; ) {
      const epochs = await this.listEpochs(bridge, { after, limit, signal })
      yield* epochs
      const last = epochs.at(-1)
      if (!last || epochs.length < limit) return
      if (last.startHeight <= after) throw new MalformedReplyError('its epochs do not advance')
      after = last.startHeight
    }
  }

  /** Every recipient of an epoch, claimed or not. */
  async getEpochRewards(bridge: string, epochId: string, options?: ReadOptions): Promise<EpochReward[]> {
    const args: Value[] = [{ type: 'uuid', value: epochId }]
    return this.connection.rows([toNamespace(bridge), 'get_epoch_rewards'], args, readEpochReward, options)
  }

  async #untilMined({ txHash }: TxReceipt, options: MinedWriteOptions = {}): Promise<string> {
    try {
      return (await waitForReceipt(this.connection.session, txHash, options.timeoutMs, options.signal))
        .tx_hash
    } catch (error) {
      throw error instanceof TransactionFailedError ? error : new TransactionUnconfirmedError(txHash, error)
    }
  }
}
