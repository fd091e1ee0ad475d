let numbers =
  let source = Scanf.Scanning.open_in Sys.argv.(1) in
  let read _ = Scanf.bscanf source " %d" (fun n -> n) in
  Array.init (read 0) read
let position = ref 0
let next () = let n = numbers.(!position) in incr position; n

let buffer = Buffer.create 70000
let drain () = Buffer.output_buffer stdout buffer; Buffer.clear buffer
let put s = Buffer.add_string buffer s; if Buffer.length buffer > 65536 then drain ()

let iteration reset evaluate =
  let start = Unix.gettimeofday () in
  let rec go total count =
    reset ();
    let before = Unix.gettimeofday () in
    evaluate ();
    let after = Unix.gettimeofday () in
    let total = total +. (after -. before) in
    if after -. start < @ITERATION@ then go total (count +. 1.) else total /. count in
  go 0. 1.

let measure reset evaluate =
  let report = Printf.eprintf "seconds %.12f\n" in
  let first = iteration reset evaluate in
  if first < float_of_string Sys.argv.(2) || first > @LONG@ then report first
  else begin
    let start = Unix.gettimeofday () in
    for _ = 1 to @MEASURED@ do
      if Unix.gettimeofday () -. start < @LONG@ then report (iteration reset evaluate)
    done
  end

(* [term ()] evaluates the next term, and gives the function that prints its normal form. *)
let run forget term =
  if Array.length Sys.argv = 2 then
    for _ = 1 to next () do term () (); put "\n" done
  else begin
    let results = ref [||] in
    measure
      (fun () -> results := [||]; position := 0; forget ())
      (fun () -> results := Array.init (next ()) (fun _ -> term ()));
    Array.iter (fun print -> print (); put "\n") !results
  end;
  drain ()

