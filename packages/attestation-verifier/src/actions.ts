/** The id under which the node signs each action. */
export const actionIds = {
  get_record: 1,
  get_index: 2,
  get_change_over_time: 3,
  get_last_record: 4,
  get_first_record: 5,
  price_above_threshold: 6,
  price_below_threshold: 7,
  value_in_range: 8,
  value_equals: 9,
  get_high_value: 10,
  get_low_value: 11,
} as const

/** The name of an action that TN attests, or once did. */
export type ActionName = keyof typeof actionIds

const actionNames = /* @__PURE__ */ Object.keys(actionIds) as ActionName[]

export function getActionName(actionId: number): ActionName | undefined {
  return actionNames[actionId - 1]
}

export function isRetired(actionId: number): boolean {
  return actionId >= actionIds.get_record && actionId <= actionIds.get_change_over_time
}

export function givesOutcome(actionId: number): boolean {
  return actionId >= actionIds.price_above_threshold && actionId <= actionIds.value_equals
}
