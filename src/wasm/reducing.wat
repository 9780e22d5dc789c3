;; Sums, extremes and moments.

;; sums[n] += values[n] * weight and totals[n] += weight, where values[n] is valid.
(func (export "sumEach") (param $values i32) (param $count i32) (param $weight f64) (param $sums i32) (param $totals i32)
  (local $at i32) (local $weights v128) (local $value v128) (local $valid v128) (local $to i32)
  (local.set $weights (f64x2.splat (local.get $weight)))
  (local.set $count (i32.shl (local.get $count) (i32.const 3)))
  (loop $next
    (local.set $value (v128.load (i32.add (local.get $values) (local.get $at))))
    (local.set $valid (f64x2.eq (local.get $value) (local.get $value)))
    (local.set $value (v128.and (f64x2.mul (local.get $value) (local.get $weights)) (local.get $valid)))
    (local.set $to (i32.add (local.get $sums) (local.get $at)))
    (v128.store (local.get $to) (f64x2.add (v128.load (local.get $to)) (local.get $value)))
    (local.set $to (i32.add (local.get $totals) (local.get $at)))
    (v128.store (local.get $to)
      (f64x2.add (v128.load (local.get $to)) (v128.and (local.get $weights) (local.get $valid))))
    (br_if $next (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const 16))) (local.get $count)))))

;; Adds the lanes of a vector, times a weight, to one double.
(func $addLanes (param $to i32) (param $lanes v128) (param $weight f64)
  (f64.store (local.get $to)
    (f64.add (f64.load (local.get $to))
      (f64.mul (local.get $weight)
        (f64.add (f64x2.extract_lane 0 (local.get $lanes)) (f64x2.extract_lane 1 (local.get $lanes)))))))

;; Adds each of `count` runs of values to a cell: sums[cell] += the valid values times their weights times `weight`, and
;; totals[cell] += the same without the values. A run is three integers: its first value, its length and its cell.
;; The weights of all the runs follow one another. Any count and lengths above 0.
(func (export "sumRuns")
  (param $values i32) (param $runs i32) (param $count i32) (param $weights i32) (param $weight f64)
  (param $sums i32) (param $totals i32)
  (local $at i32) (local $left i32) (local $cell i32) (local $value v128) (local $share v128)
  (local $sum v128) (local $total v128) (local $otherSum v128) (local $otherTotal v128) (local $valid v128)
  (loop $nextRun
    (local.set $at (i32.add (local.get $values) (i32.shl (i32.load (local.get $runs)) (i32.const 3))))
    (local.set $left (i32.load offset=4 (local.get $runs)))
    (local.set $sum (local.tee $total (local.tee $otherSum (local.tee $otherTotal (v128.const i64x2 0 0)))))
    ;; Two sums at once, so that an addition need not wait for the one before.
    (if (i32.ge_u (local.get $left) (i32.const 4))
      (then
        (loop $nextFour
          (local.set $value (v128.load (local.get $at)))
          (local.set $share (v128.load (local.get $weights)))
          (local.set $valid (f64x2.eq (local.get $value) (local.get $value)))
          (local.set $sum
            (f64x2.add (local.get $sum) (v128.and (f64x2.mul (local.get $value) (local.get $share)) (local.get $valid))))
          (local.set $total (f64x2.add (local.get $total) (v128.and (local.get $share) (local.get $valid))))
          (local.set $value (v128.load offset=16 (local.get $at)))
          (local.set $share (v128.load offset=16 (local.get $weights)))
          (local.set $valid (f64x2.eq (local.get $value) (local.get $value)))
          (local.set $otherSum
            (f64x2.add (local.get $otherSum) (v128.and (f64x2.mul (local.get $value) (local.get $share)) (local.get $valid))))
          (local.set $otherTotal (f64x2.add (local.get $otherTotal) (v128.and (local.get $share) (local.get $valid))))
          (local.set $at (i32.add (local.get $at) (i32.const 32)))
          (local.set $weights (i32.add (local.get $weights) (i32.const 32)))
          (br_if $nextFour (i32.ge_u (local.tee $left (i32.sub (local.get $left) (i32.const 4))) (i32.const 4))))))
    (if (local.get $left)
      (then
        (loop $nextOne
          (local.set $value (v128.load64_zero (local.get $at)))
          (local.set $share (v128.load64_zero (local.get $weights)))
          (local.set $valid (f64x2.eq (local.get $value) (local.get $value)))
          (local.set $sum
            (f64x2.add (local.get $sum) (v128.and (f64x2.mul (local.get $value) (local.get $share)) (local.get $valid))))
          (local.set $total (f64x2.add (local.get $total) (v128.and (local.get $share) (local.get $valid))))
          (local.set $at (i32.add (local.get $at) (i32.const 8)))
          (local.set $weights (i32.add (local.get $weights) (i32.const 8)))
          (br_if $nextOne (local.tee $left (i32.sub (local.get $left) (i32.const 1)))))))
    (local.set $cell (i32.shl (i32.load offset=8 (local.get $runs)) (i32.const 3)))
    (call $addLanes
      (i32.add (local.get $sums) (local.get $cell)) (f64x2.add (local.get $sum) (local.get $otherSum)) (local.get $weight))
    (call $addLanes
      (i32.add (local.get $totals) (local.get $cell)) (f64x2.add (local.get $total) (local.get $otherTotal)) (local.get $weight))
    (local.set $runs (i32.add (local.get $runs) (i32.const 12)))
    (br_if $nextRun (local.tee $count (i32.sub (local.get $count) (i32.const 1))))))

;; best[n] = the greater of itself and sign * values[n]. `pmax` keeps its first operand unless the second is greater.
(func (export "keepGreater") (param $values i32) (param $count i32) (param $sign f64) (param $best i32)
  (local $at i32) (local $signs v128) (local $to i32)
  (local.set $signs (f64x2.splat (local.get $sign)))
  (local.set $count (i32.shl (local.get $count) (i32.const 3)))
  (loop $next
    (local.set $to (i32.add (local.get $best) (local.get $at)))
    (v128.store (local.get $to)
      (f64x2.pmax (v128.load (local.get $to))
        (f64x2.mul (local.get $signs) (v128.load (i32.add (local.get $values) (local.get $at))))))
    (br_if $next (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const 16))) (local.get $count)))))

;; Adds each value to five moments that lie `apart` bytes from each other: the sum of the weights, the first weight,
;; the first value, and the weighted sums of the deviations from that and of their squares.
(func (export "momentsEach")
  (param $values i32) (param $count i32) (param $weight f64) (param $moments i32) (param $apart i32)
  (local $at i32) (local $to i32) (local $weights v128) (local $value v128) (local $valid v128)
  (local $total v128) (local $isFirst v128) (local $origin v128) (local $weighted v128)
  (local.set $weights (f64x2.splat (local.get $weight)))
  (local.set $count (i32.shl (local.get $count) (i32.const 3)))
  (loop $next
    (local.set $value (v128.load (i32.add (local.get $values) (local.get $at))))
    (local.set $valid (f64x2.eq (local.get $value) (local.get $value)))
    (local.set $total (v128.load (local.tee $to (i32.add (local.get $moments) (local.get $at)))))
    (local.set $isFirst (f64x2.eq (local.get $total) (v128.const i64x2 0 0)))
    (v128.store (local.get $to) (f64x2.add (local.get $total) (v128.and (local.get $weights) (local.get $valid))))

    (local.set $to (i32.add (local.get $to) (local.get $apart)))
    (v128.store (local.get $to) (v128.bitselect (local.get $weights) (v128.load (local.get $to)) (local.get $isFirst)))
    (local.set $to (i32.add (local.get $to) (local.get $apart)))
    (local.set $origin (v128.bitselect (local.get $value) (v128.load (local.get $to)) (local.get $isFirst)))
    (v128.store (local.get $to) (local.get $origin))

    (local.set $value (v128.and (f64x2.sub (local.get $value) (local.get $origin)) (local.get $valid)))
    (local.set $weighted (f64x2.mul (local.get $weights) (local.get $value)))
    (local.set $to (i32.add (local.get $to) (local.get $apart)))
    (v128.store (local.get $to) (f64x2.add (v128.load (local.get $to)) (local.get $weighted)))
    (local.set $to (i32.add (local.get $to) (local.get $apart)))
    (v128.store (local.get $to)
      (f64x2.add (v128.load (local.get $to)) (f64x2.mul (local.get $weighted) (local.get $value))))
    (br_if $next (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const 16))) (local.get $count)))))

;; Stores five vectors about the valid values: their count, the sum of their differences from an origin and of the
;; squares of those, the least and the greatest.
(func (export "summarise") (param $values i32) (param $count i32) (param $origin f64) (param $summary i32)
  (local $end i32) (local $origins v128) (local $value v128) (local $valid v128)
  (local $counts v128) (local $sums v128) (local $squares v128) (local $least v128) (local $greatest v128)
  (local.set $end (i32.add (local.get $values) (i32.shl (local.get $count) (i32.const 3))))
  (local.set $origins (f64x2.splat (local.get $origin)))
  (local.set $least (f64x2.splat (f64.const inf)))
  (local.set $greatest (f64x2.splat (f64.const -inf)))
  (loop $next
    (local.set $value (v128.load (local.get $values)))
    (local.set $valid (f64x2.eq (local.get $value) (local.get $value)))
    (local.set $least (f64x2.pmin (local.get $least) (local.get $value)))
    (local.set $greatest (f64x2.pmax (local.get $greatest) (local.get $value)))
    (local.set $value (v128.and (f64x2.sub (local.get $value) (local.get $origins)) (local.get $valid)))
    (local.set $counts (i64x2.sub (local.get $counts) (local.get $valid)))
    (local.set $sums (f64x2.add (local.get $sums) (local.get $value)))
    (local.set $squares (f64x2.add (local.get $squares) (f64x2.mul (local.get $value) (local.get $value))))
    (br_if $next (i32.lt_u (local.tee $values (i32.add (local.get $values) (i32.const 16))) (local.get $end))))
  (f64.store (local.get $summary) (f64.convert_i64_s (i64x2.extract_lane 0 (local.get $counts))))
  (f64.store offset=8 (local.get $summary) (f64.convert_i64_s (i64x2.extract_lane 1 (local.get $counts))))
  (v128.store offset=16 (local.get $summary) (local.get $sums))
  (v128.store offset=32 (local.get $summary) (local.get $squares))
  (v128.store offset=48 (local.get $summary) (local.get $least))
  (v128.store offset=64 (local.get $summary) (local.get $greatest)))

;; result[n] = the sum over k of weights[k] * values[n + k * step]. The count is a multiple of four.
(func (export "convolve")
  (param $values i32) (param $count i32) (param $step i32) (param $weights i32) (param $width i32) (param $result i32)
  (local $end i32) (local $from i32) (local $term i32) (local $lastTerm i32)
  (local $weight v128) (local $low v128) (local $high v128)
  (local.set $end (i32.add (local.get $result) (i32.shl (local.get $count) (i32.const 3))))
  (local.set $lastTerm (i32.add (local.get $weights) (i32.shl (local.get $width) (i32.const 3))))
  (local.set $step (i32.shl (local.get $step) (i32.const 3)))
  (loop $next
    (local.set $low (local.tee $high (v128.const i64x2 0 0)))
    (local.set $from (local.get $values))
    (local.set $term (local.get $weights))
    (loop $nextTerm
      (local.set $weight (v128.load64_splat (local.get $term)))
      (local.set $low (f64x2.add (local.get $low) (f64x2.mul (local.get $weight) (v128.load (local.get $from)))))
      (local.set $high
        (f64x2.add (local.get $high) (f64x2.mul (local.get $weight) (v128.load offset=16 (local.get $from)))))
      (local.set $from (i32.add (local.get $from) (local.get $step)))
      (br_if $nextTerm (i32.lt_u (local.tee $term (i32.add (local.get $term) (i32.const 8))) (local.get $lastTerm))))
    (v128.store (local.get $result) (local.get $low))
    (v128.store offset=16 (local.get $result) (local.get $high))
    (local.set $values (i32.add (local.get $values) (i32.const 32)))
    (br_if $next (i32.lt_u (local.tee $result (i32.add (local.get $result) (i32.const 32))) (local.get $end)))))
