import { InvalidConfigError } from './errors.ts'
import type { SortKey } from './order.ts'
import type { AnyRow } from './row.ts'

/** Turns the rows of each group into one row. The result must not depend on the order of the rows. */
export type Fold<Row, Total> = {
  /** The group that a row belongs to, which becomes the key of the total. */
  by(row: Row): string
  initial(key: string): Total
  /** Returns the next total. Objects nested in the given one must not be changed. */
  add(total: Total, row: Row): Total
  /** The inverse of `add`. Without it, a group is added up again when one of its rows changes or goes. */
  remove?(total: Total, row: Row): Total
}

export type Stage = { filter(row: AnyRow): boolean } | { fold: Fold<AnyRow, AnyRow> }

/** A view's steps, as the engine runs them. */
export type ViewPlan = { stages: readonly Stage[]; sort: readonly SortKey[]; limit: number }

/** A finished custom view of `Row`s. */
export type ViewDefinition<Row> = {
  /** For the engine; not part of the API. */
  readonly plan: ViewPlan
  /** Carries the row's type; never set. */
  readonly row?: Row
}

/** A view that may still be sorted and limited. */
export type SortedViewBuilder<Row> = ViewDefinition<Row> & {
  /** Sorts by a field; a further call breaks ties. Bigints and decimal strings sort as numbers. */
  sort(field: keyof Row & string, order?: 'asc' | 'desc'): SortedViewBuilder<Row>
  /** Keeps the first `count` rows that match a reader's `filters`. */
  limit(count: number): ViewDefinition<Row>
}

/** Describes a custom view: filters and folds, then its order, then its limit. */
export type ViewBuilder<Row> = SortedViewBuilder<Row> & {
  filter(keep: (row: Row) => boolean): ViewBuilder<Row>
  fold<Total extends object>(fold: Fold<Row, Total>): ViewBuilder<Total>
  /** One row for each value of a field, with the number of rows that have it. */
  countBy<Field extends keyof Row & string>(field: Field): ViewBuilder<Pick<Row, Field> & { count: number }>
}

function countBy(field: string): Fold<AnyRow, AnyRow> {
  return {
    by: (row) => String(row[field]),
    initial: () => ({ count: 0 }),
    add: (total, row) => ({ [field]: row[field], count: Number(total.count) + 1 }),
    remove: (total) => ({ ...total, count: Number(total.count) - 1 }),
  }
}

export function createViewBuilder(
  plan: ViewPlan = { stages: [], sort: [], limit: Infinity },
): ViewBuilder<AnyRow> {
  function addStage<Row>(stage: Stage): ViewBuilder<Row> {
    if (plan.sort.length > 0) throw new InvalidConfigError('Filter and fold a view before sorting it.')
    return createViewBuilder({ ...plan, stages: [...plan.stages, stage] }) as ViewBuilder<Row>
  }
  return {
    plan,
    filter: (keep) => addStage({ filter: keep }),
    fold: (fold) => addStage({ fold: fold as Fold<AnyRow, object> as Fold<AnyRow, AnyRow> }),
    countBy: (field) => addStage({ fold: countBy(field) }),
    sort(field: string, order: 'asc' | 'desc' = 'asc'): SortedViewBuilder<AnyRow> {
      if (order !== 'asc' && order !== 'desc') {
        throw new InvalidConfigError(`Sort ${field} by 'asc' or 'desc', not ${JSON.stringify(order)}.`)
      }
      return createViewBuilder({ ...plan, sort: [...plan.sort, { field, order }] })
    },
    limit(count: number): ViewDefinition<AnyRow> {
      if (Number.isSafeInteger(count) && count > 0) return { plan: { ...plan, limit: count } }
      throw new InvalidConfigError(`A view's limit must be a whole number above 0, not ${count}.`)
    },
  }
}
