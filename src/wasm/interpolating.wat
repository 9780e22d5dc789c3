;; Values between the points of a grid, and scattered values onto one.

;; result[n] = a fraction of the way from values[n] to the value `apart` bytes further on.
(func (export "blendRun") (param $values i32) (param $count i32) (param $apart i32) (param $fraction f64) (param $result i32)
  (local $end i32) (local $fractions v128) (local $value v128)
  (local.set $end (i32.add (local.get $values) (i32.shl (local.get $count) (i32.const 3))))
  (local.set $fractions (f64x2.splat (local.get $fraction)))
  (loop $next
    (local.set $value (v128.load (local.get $values)))
    (v128.store (local.get $result)
      (f64x2.add (local.get $value)
        (f64x2.mul (local.get $fractions)
          (f64x2.sub (v128.load (i32.add (local.get $values) (local.get $apart))) (local.get $value)))))
    (local.set $result (i32.add (local.get $result) (i32.const 16)))
    (br_if $next (i32.lt_u (local.tee $values (i32.add (local.get $values) (i32.const 16))) (local.get $end)))))

;; result[n] = fractions[n] of the way from values[offsets[n]] to the next, or NaN if the offset is negative.
;; The offsets are 32-bit integers, and the count is any above 0.
(func (export "blendPoints") (param $values i32) (param $count i32) (param $offsets i32) (param $fractions i32) (param $result i32)
  (local $at i32) (local $from i32) (local $value f64) (local $fraction f64)
  (local.set $count (i32.shl (local.get $count) (i32.const 3)))
  (loop $next
    (local.set $from (i32.load (i32.add (local.get $offsets) (i32.shr_u (local.get $at) (i32.const 1)))))
    (local.set $value (f64.const nan))
    (if (i32.ge_s (local.get $from) (i32.const 0))
      (then
        (local.set $from (i32.add (local.get $values) (i32.shl (local.get $from) (i32.const 3))))
        (local.set $value (f64.load (local.get $from)))
        (local.set $fraction (f64.load (i32.add (local.get $fractions) (local.get $at))))
        (if (f64.ne (local.get $fraction) (f64.const 0))
          (then
            (local.set $value
              (f64.add (local.get $value)
                (f64.mul (local.get $fraction) (f64.sub (f64.load offset=8 (local.get $from)) (local.get $value)))))))))
    (f64.store (i32.add (local.get $result) (local.get $at)) (local.get $value))
    (br_if $next (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const 8))) (local.get $count)))))

;; Adds (value * w, w) to the pair of sums at each of some columns in each of some rows, where w is the product of their
;; weights and is `least` or more. A row of the sums takes `rowStep` bytes. Any counts above 0.
(func (export "spreadPoint")
  (param $value f64) (param $least f64) (param $columns i32) (param $places i32) (param $weights i32)
  (param $rows i32) (param $rowPlaces i32) (param $rowWeights i32) (param $sums i32) (param $rowStep i32)
  (local $pair v128) (local $rowWeight v128) (local $floor v128) (local $product v128) (local $row i32) (local $at i32) (local $to i32)
  (local.set $pair (f64x2.replace_lane 1 (f64x2.splat (local.get $value)) (f64.const 1)))
  (local.set $floor (f64x2.splat (local.get $least)))
  (local.set $columns (i32.shl (local.get $columns) (i32.const 2)))
  (loop $nextRow
    (local.set $rowWeight (v128.load64_splat (local.get $rowWeights)))
    (local.set $row (i32.add (local.get $sums) (i32.mul (i32.load (local.get $rowPlaces)) (local.get $rowStep))))
    (local.set $at (i32.const 0))
    (loop $next
      (local.set $product
        (f64x2.mul (local.get $rowWeight) (v128.load64_splat (i32.add (local.get $weights) (i32.shl (local.get $at) (i32.const 1))))))
      (local.set $product (v128.and (local.get $product) (f64x2.ge (local.get $product) (local.get $floor))))
      (local.set $to (i32.add (local.get $row) (i32.shl (i32.load (i32.add (local.get $places) (local.get $at))) (i32.const 4))))
      (v128.store (local.get $to) (f64x2.add (v128.load (local.get $to)) (f64x2.mul (local.get $product) (local.get $pair))))
      (br_if $next (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const 4))) (local.get $columns))))
    (local.set $rowPlaces (i32.add (local.get $rowPlaces) (i32.const 4)))
    (local.set $rowWeights (i32.add (local.get $rowWeights) (i32.const 8)))
    (br_if $nextRow (local.tee $rows (i32.sub (local.get $rows) (i32.const 1))))))

;; Adds four weighted corners to each of `count` samples, in every layer. Layers are adjacent in `values`, which has space
;; for one more value at its end. In `sums`, samples lie `sampleStep` bytes apart and layers `layerStep`. A sample has
;; `each` places and weights. Any count and number of layers above 0.
(func (export "addCorners")
  (param $values i32) (param $layers i32) (param $samples i32) (param $count i32) (param $places i32) (param $weights i32)
  (param $each i32) (param $sums i32) (param $sampleStep i32) (param $layerStep i32)
  (local $at0 i32) (local $at1 i32) (local $at2 i32) (local $at3 i32) (local $layer i32) (local $end i32) (local $to i32)
  (local $weight0 v128) (local $weight1 v128) (local $weight2 v128) (local $weight3 v128) (local $pair v128)
  (local.set $end (i32.add (local.get $values) (i32.shl (local.get $layers) (i32.const 3))))
  (loop $nextSample
    (local.set $at0 (i32.shl (i32.load (local.get $places)) (i32.const 3)))
    (local.set $at1 (i32.shl (i32.load offset=4 (local.get $places)) (i32.const 3)))
    (local.set $at2 (i32.shl (i32.load offset=8 (local.get $places)) (i32.const 3)))
    (local.set $at3 (i32.shl (i32.load offset=12 (local.get $places)) (i32.const 3)))
    (local.set $weight0 (v128.load64_splat (local.get $weights)))
    (local.set $weight1 (v128.load64_splat offset=8 (local.get $weights)))
    (local.set $weight2 (v128.load64_splat offset=16 (local.get $weights)))
    (local.set $weight3 (v128.load64_splat offset=24 (local.get $weights)))
    (local.set $to (i32.add (local.get $sums) (i32.mul (i32.load (local.get $samples)) (local.get $sampleStep))))
    (local.set $layer (local.get $values))
    (block $done
      (loop $nextPair
        (local.set $pair
          (f64x2.add
            (f64x2.add
              (f64x2.mul (local.get $weight0) (v128.load (i32.add (local.get $layer) (local.get $at0))))
              (f64x2.mul (local.get $weight1) (v128.load (i32.add (local.get $layer) (local.get $at1)))))
            (f64x2.add
              (f64x2.mul (local.get $weight2) (v128.load (i32.add (local.get $layer) (local.get $at2))))
              (f64x2.mul (local.get $weight3) (v128.load (i32.add (local.get $layer) (local.get $at3)))))))
        (f64.store (local.get $to) (f64.add (f64.load (local.get $to)) (f64x2.extract_lane 0 (local.get $pair))))
        (local.set $to (i32.add (local.get $to) (local.get $layerStep)))
        (br_if $done (i32.gt_u (local.tee $layer (i32.add (local.get $layer) (i32.const 16))) (local.get $end)))
        (f64.store (local.get $to) (f64.add (f64.load (local.get $to)) (f64x2.extract_lane 1 (local.get $pair))))
        (local.set $to (i32.add (local.get $to) (local.get $layerStep)))
        (br_if $nextPair (i32.lt_u (local.get $layer) (local.get $end)))))
    (local.set $samples (i32.add (local.get $samples) (i32.const 4)))
    (local.set $places (i32.add (local.get $places) (i32.shl (local.get $each) (i32.const 2))))
    (local.set $weights (i32.add (local.get $weights) (i32.shl (local.get $each) (i32.const 3))))
    (br_if $nextSample (local.tee $count (i32.sub (local.get $count) (i32.const 1))))))

;; Interpolates `columns` adjacent columns at `count` increasing points, and gives how many it did. It stops before one
;; whose depths do not increase until they give out for good. The steps are in bytes. Any counts above 0.
(func (export "interpolateColumns")
  (param $values i32) (param $depths i32) (param $step i32) (param $length i32) (param $columns i32)
  (param $points i32) (param $count i32) (param $results i32) (param $resultStep i32) (result i32)
  (local $column i32) (local $at i32) (local $end i32) (local $last i32) (local $point i32) (local $pointsEnd i32) (local $to i32)
  (local $depth f64) (local $top f64) (local $bottom f64) (local $upper f64) (local $lower f64)
  (local.set $pointsEnd (i32.add (local.get $points) (i32.shl (local.get $count) (i32.const 3))))
  (local.set $end (i32.mul (local.get $step) (local.get $length)))
  (loop $nextColumn
    ;; $last becomes the offset of the last level in order, and all that follow must be missing.
    (local.set $last (i32.const 0))
    (local.set $top (f64.load (local.get $depths)))
    (block $checked
      (block $ordered
        (loop $next
          (br_if $checked (i32.eq (local.tee $at (i32.add (local.get $last) (local.get $step))) (local.get $end)))
          (br_if $ordered
            (i32.eqz (f64.lt (local.get $top) (local.tee $top (f64.load (i32.add (local.get $depths) (local.get $at)))))))
          (local.set $last (local.get $at))
          (br $next)))
      (loop $next
        (local.set $depth (f64.load (i32.add (local.get $depths) (local.get $at))))
        (if (f64.eq (local.get $depth) (local.get $depth)) (then (return (local.get $column))))
        (br_if $next (i32.lt_u (local.tee $at (i32.add (local.get $at) (local.get $step))) (local.get $end)))))

    (local.set $at (i32.const 0))
    (local.set $point (local.get $points))
    (local.set $to (local.get $results))
    (local.set $bottom (f64.load (local.get $depths)))
    (local.set $lower (f64.load (local.get $values)))
    (local.set $depth (f64.load (local.get $point)))
    (block $done
      (loop $nextLayer
        (br_if $done (i32.eq (local.get $at) (local.get $last)))
        (local.set $at (i32.add (local.get $at) (local.get $step)))
        (local.set $top (local.get $bottom))
        (local.set $upper (local.get $lower))
        (local.set $bottom (f64.load (i32.add (local.get $depths) (local.get $at))))
        (local.set $lower (f64.load (i32.add (local.get $values) (local.get $at))))
        (loop $nextPoint
          (br_if $nextLayer (f64.gt (local.get $depth) (local.get $bottom)))
          (if (f64.ge (local.get $depth) (local.get $top))
            (then
              (f64.store (local.get $to)
                (if (result f64) (f64.eq (local.get $depth) (local.get $top))
                  (then (local.get $upper))
                  (else
                    (if (result f64) (f64.eq (local.get $depth) (local.get $bottom))
                      (then (local.get $lower))
                      (else
                        (f64.add (local.get $upper)
                          (f64.div
                            (f64.mul (f64.sub (local.get $lower) (local.get $upper)) (f64.sub (local.get $depth) (local.get $top)))
                            (f64.sub (local.get $bottom) (local.get $top)))))))))))
          (local.set $to (i32.add (local.get $to) (local.get $resultStep)))
          (br_if $done (i32.eq (local.tee $point (i32.add (local.get $point) (i32.const 8))) (local.get $pointsEnd)))
          (local.set $depth (f64.load (local.get $point)))
          (br $nextPoint))))
    (local.set $values (i32.add (local.get $values) (i32.const 8)))
    (local.set $depths (i32.add (local.get $depths) (i32.const 8)))
    (local.set $results (i32.add (local.get $results) (i32.const 8)))
    (br_if $nextColumn (i32.lt_u (local.tee $column (i32.add (local.get $column) (i32.const 1))) (local.get $columns))))
  (local.get $column))
