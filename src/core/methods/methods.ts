import type { Method } from '../run/method';
import type { MethodName } from '../run/options';
import { enumerate } from './enumerate/enumerate';
import { ferreira } from './ferreira/ferreira';

export const METHODS: Record<MethodName, Method> = { ferreira, enumerate };
