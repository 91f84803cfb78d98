; ModuleID = 'runaway.c'
source_filename = "runaway.c"
target datalayout = "e-m:e-i8:8:32-i16:16:32-i64:64-n32:64-S128"
target triple = "mips64el-unknown-linux-gnu"

; Function Attrs: noinline nounwind optnone
define i8* @malloc(i64 zeroext %0) #0 !dbg !9 {
  %2 = alloca i64, align 8
  store i64 %0, i64* %2, align 8
  call void @llvm.dbg.declare(metadata i64* %2, metadata !14, metadata !DIExpression()), !dbg !15
  %3 = load i64, i64* %2, align 8, !dbg !16
  %4 = call i8* @malloc(i64 zeroext %3) #2, !dbg !17
  ret i8* %4, !dbg !18
}

; Function Attrs: nofree nosync nounwind readnone speculatable willreturn
declare void @llvm.dbg.declare(metadata, metadata, metadata) #1

; Function Attrs: noinline nounwind optnone
define signext i32 @main() #0 !dbg !19 {
  %1 = call i8* @malloc(i64 zeroext 1) #2, !dbg !23
  %2 = icmp ne i8* %1, null, !dbg !24
  %3 = xor i1 %2, true, !dbg !24
  %4 = zext i1 %3 to i32, !dbg !24
  ret i32 %4, !dbg !25
}

attributes #0 = { noinline nounwind optnone "frame-pointer"="all" "min-legal-vector-width"="0" "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="mips64r2" "target-features"="+mips64r2,-noabicalls" }
attributes #1 = { nofree nosync nounwind readnone speculatable willreturn }
attributes #2 = { nobuiltin "no-builtins" }

!llvm.dbg.cu = !{!0}
!llvm.module.flags = !{!3, !4, !5, !6, !7}
!llvm.ident = !{!8}

!0 = distinct !DICompileUnit(language: DW_LANG_C99, file: !1, producer: "Debian clang version 13.0.1-11+b2", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, enums: !2, splitDebugInlining: false, nameTableKind: None)
!1 = !DIFile(filename: "runaway.c", directory: ".")
!2 = !{}
!3 = !{i32 7, !"Dwarf Version", i32 4}
!4 = !{i32 2, !"Debug Info Version", i32 3}
!5 = !{i32 1, !"wchar_size", i32 4}
!6 = !{i32 7, !"PIC Level", i32 1}
!7 = !{i32 7, !"frame-pointer", i32 2}
!8 = !{!"Debian clang version 13.0.1-11+b2"}
!9 = distinct !DISubprogram(name: "malloc", scope: !1, file: !1, line: 2, type: !10, scopeLine: 3, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !0, retainedNodes: !2)
!10 = !DISubroutineType(types: !11)
!11 = !{!12, !13}
!12 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: null, size: 64)
!13 = !DIBasicType(name: "long unsigned int", size: 64, encoding: DW_ATE_unsigned)
!14 = !DILocalVariable(name: "size", arg: 1, scope: !9, file: !1, line: 2, type: !13)
!15 = !DILocation(line: 2, column: 28, scope: !9)
!16 = !DILocation(line: 4, column: 16, scope: !9)
!17 = !DILocation(line: 4, column: 9, scope: !9)
!18 = !DILocation(line: 4, column: 2, scope: !9)
!19 = distinct !DISubprogram(name: "main", scope: !1, file: !1, line: 7, type: !20, scopeLine: 8, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !0, retainedNodes: !2)
!20 = !DISubroutineType(types: !21)
!21 = !{!22}
!22 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!23 = !DILocation(line: 9, column: 10, scope: !19)
!24 = !DILocation(line: 9, column: 9, scope: !19)
!25 = !DILocation(line: 9, column: 2, scope: !19)
