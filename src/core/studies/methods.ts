import type { Method } from '../run/method';
import type { MethodName } from '../run/options';
import { benders } from '../methods/benders/benders';
import { classic } from '../methods/classic/classic';
import { exchange } from '../methods/exchange/exchange';
import { enumerate } from '../methods/enumerate/enumerate';
import { ferreira } from '../methods/ferreira/ferreira';

export const METHODS: Record<MethodName, Method> = { benders, ferreira, classic, exchange, enumerate };
