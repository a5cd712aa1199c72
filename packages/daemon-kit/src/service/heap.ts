import { setFlagsFromString } from 'node:v8'

/**
 * Makes this process collect garbage sooner. On a large machine V8 otherwise lets a busy daemon with 40 MB of
 * live data grow to ten times that. It affects the whole process, so only a program's entry point should call it.
 */
export function keepHeapSmall(): void {
  // Unlike the heap's size limits, these two are read at each collection, so they can be set after start-up.
  setFlagsFromString('--semi-space-growth-factor=1')
  setFlagsFromString('--heap-growing-percent=50')
}
