{-# LANGUAGE OverloadedStrings, EmptyCase, EmptyDataDeriving #-}
import Control.Exception (evaluate)
import Control.Monad
import Data.ByteString.Builder
import qualified Data.ByteString.Char8 as B
import Data.IORef
import Foreign (Ptr, mallocArray, peek, peekElemOff, poke, pokeElemOff)
import GHC.Clock (getMonotonicTime)
import System.Environment (getArgs)
import System.IO

foreign import ccall unsafe "revertCAFs" revertCAFs :: IO ()

-- The numbers of the input, after a cell that has the position of the next one.
type Source = Ptr Int

next :: Source -> IO Int
next source = do
  position <- peek source
  poke source (position + 1)
  peekElemOff source position

open :: IO Source
open = do
  Just (count, text) <- B.readInt <$> (getArgs >>= B.readFile . head)
  source <- mallocArray (count + 1)
  let fill place rest = case B.readInt (B.drop 1 rest) of
        Just (n, more) -> pokeElemOff source place n >> fill (place + 1) more
        Nothing -> poke source 1
  fill 1 text
  return source

iteration :: IO () -> IO () -> IO Double
iteration reset evaluation = getMonotonicTime >>= \start -> go start 0 1
  where
    go start total count = do
      reset
      before <- getMonotonicTime
      evaluation
      after <- getMonotonicTime
      sum <- evaluate (total + (after - before))
      if after - start < @ITERATION@ then go start sum $! count + 1 else return (sum / count)

measure :: IO () -> IO () -> IO ()
measure reset evaluation = do
  enough <- getArgs >>= evaluate . read . (!! 1)
  first <- iteration reset evaluation
  start <- getMonotonicTime
  let more count = do
        now <- getMonotonicTime
        if count == (0 :: Int) || now - start >= @LONG@
          then return []
          else liftM2 (:) (iteration reset evaluation) (more (count - 1))
  times <- if first < enough || first > @LONG@ then return [first] else more @MEASURED@
  forM_ times (\time -> hPutStrLn stderr ("seconds " ++ show time))

line :: Builder -> IO ()
line text = hPutBuilder stdout (text <> char7 '\n')

-- `term` reads the next term. If it is given True, it computes the whole normal form at once.
run :: (Bool -> Source -> IO Builder) -> IO ()
run term = do
  source <- open
  arguments <- getArgs
  if length arguments == 1
    then next source >>= \count -> replicateM_ count (term False source >>= line)
    else do
      results <- newIORef []
      let one = term True source >>= \text -> modifyIORef' results (text :)
      measure
        (writeIORef results [] >> poke source 1 >> revertCAFs)
        (next source >>= \count -> replicateM_ count one)
      readIORef results >>= mapM_ line . reverse

