; ModuleID = 'p.c'
source_filename = "p.c"
target datalayout = "e-m:e-i8:8:32-i16:16:32-i64:64-n32:64-S128"
target triple = "mips64el-unknown-linux-gnu"

@used = internal global i64 0, align 8, !dbg !0

; Function Attrs: noinline nounwind optnone
define i8* @malloc(i64 zeroext %0) #0 {
  %2 = alloca i64, align 8
  store i64 %0, i64* %2, align 8
  %3 = load i64, i64* %2, align 8
  %4 = load i64, i64* @used, align 8
  %5 = add i64 %4, %3
  store i64 %5, i64* @used, align 8
  %6 = load i64, i64* @used, align 8
  %7 = sub nsw i64 1048576, %6
  %8 = inttoptr i64 %7 to i8*
  ret i8* %8
}

; Function Attrs: noinline nounwind optnone
define i64 @length(i8* %0) #0 !dbg !15 {
  %2 = alloca i8*, align 8
  %3 = alloca i64, align 8
  store i8* %0, i8** %2, align 8
  call void @llvm.dbg.declare(metadata i8** %2, metadata !21, metadata !DIExpression()), !dbg !22
  call void @llvm.dbg.declare(metadata i64* %3, metadata !23, metadata !DIExpression()), !dbg !24
  store i64 0, i64* %3, align 8, !dbg !24
  br label %4, !dbg !25

4:                                                ; preds = %10, %1
  %5 = load i8*, i8** %2, align 8, !dbg !26
  %6 = load i64, i64* %3, align 8, !dbg !27
  %7 = getelementptr inbounds i8, i8* %5, i64 %6, !dbg !26
  %8 = load i8, i8* %7, align 1, !dbg !26
  %9 = icmp ne i8 %8, 0, !dbg !25
  br i1 %9, label %10, label %13, !dbg !25

10:                                               ; preds = %4
  %11 = load i64, i64* %3, align 8, !dbg !28
  %12 = add nsw i64 %11, 1, !dbg !28
  store i64 %12, i64* %3, align 8, !dbg !28
  br label %4, !dbg !25, !llvm.loop !29

13:                                               ; preds = %4
  %14 = load i64, i64* %3, align 8, !dbg !31
  ret i64 %14, !dbg !32
}

; Function Attrs: nofree nosync nounwind readnone speculatable willreturn
declare void @llvm.dbg.declare(metadata, metadata, metadata) #1

; Function Attrs: noinline nounwind optnone
define signext i32 @main() #0 !dbg !33 {
  ret i32 0, !dbg !37
}

attributes #0 = { noinline nounwind optnone "frame-pointer"="all" "min-legal-vector-width"="0" "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="mips64r2" "target-features"="+mips64r2,-noabicalls" }
attributes #1 = { nofree nosync nounwind readnone speculatable willreturn }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!9, !10, !11, !12, !13}
!llvm.ident = !{!14}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "used", scope: !2, file: !3, line: 1, type: !8, isLocal: true, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C99, file: !3, producer: "Debian clang version 13.0.1-11+b2", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, enums: !4, retainedTypes: !5, globals: !7, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "p.c", directory: ".")
!4 = !{}
!5 = !{!6}
!6 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: null, size: 64)
!7 = !{!0}
!8 = !DIBasicType(name: "long int", size: 64, encoding: DW_ATE_signed)
!9 = !{i32 7, !"Dwarf Version", i32 4}
!10 = !{i32 2, !"Debug Info Version", i32 3}
!11 = !{i32 1, !"wchar_size", i32 4}
!12 = !{i32 7, !"PIC Level", i32 1}
!13 = !{i32 7, !"frame-pointer", i32 2}
!14 = !{!"Debian clang version 13.0.1-11+b2"}
!15 = distinct !DISubprogram(name: "length", scope: !3, file: !3, line: 10, type: !16, scopeLine: 11, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!16 = !DISubroutineType(types: !17)
!17 = !{!8, !18}
!18 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !19, size: 64)
!19 = !DIDerivedType(tag: DW_TAG_const_type, baseType: !20)
!20 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!21 = !DILocalVariable(name: "text", arg: 1, scope: !15, file: !3, line: 10, type: !18)
!22 = !DILocation(line: 10, column: 25, scope: !15)
!23 = !DILocalVariable(name: "count", scope: !15, file: !3, line: 12, type: !8)
!24 = !DILocation(line: 12, column: 7, scope: !15)
!25 = !DILocation(line: 13, column: 2, scope: !15)
!26 = !DILocation(line: 13, column: 9, scope: !15)
!27 = !DILocation(line: 13, column: 14, scope: !15)
!28 = !DILocation(line: 14, column: 8, scope: !15)
!29 = distinct !{!29, !25, !28, !30}
!30 = !{!"llvm.loop.mustprogress"}
!31 = !DILocation(line: 15, column: 9, scope: !15)
!32 = !DILocation(line: 15, column: 2, scope: !15)
!33 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 18, type: !34, scopeLine: 19, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!34 = !DISubroutineType(types: !35)
!35 = !{!36}
!36 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!37 = !DILocation(line: 20, column: 2, scope: !33)
