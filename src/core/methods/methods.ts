import type { Method } from '../run/method';
import type { MethodName } from '../run/options';
import { benders } from './benders/benders';
import { classic } from './classic/classic';
import { exchange } from './exchange/exchange';
import { enumerate } from './enumerate/enumerate';
import { ferreira } from './ferreira/ferreira';

export const METHODS: Record<MethodName, Method> = { benders, ferreira, classic, exchange, enumerate };
